// How the core is inlined; js/engine/bridge/inlined-bytes.ts reads it. Base64 shifts bytes across
// characters, which hides their repeats from gzip. Here the small bytes, seven in eight of all, move
// up to be one character each, and the others become the escapes that `unescape` reads. Gzipped, that
// is 1.7 kB less than hex, for 2 ms more of decoding. All of it is printable ASCII, which survives any
// minifier and any charset.

/** Byte 0 becomes the character after the `%` of the escapes. */
const SHIFT = 38;
const LAST_PRINTABLE = 126;

/** @param {number} byte */
function byteAsText(byte) {
  const code = (byte + SHIFT) % 256;
  return byte + SHIFT <= LAST_PRINTABLE
    ? String.fromCharCode(code)
    : `%${code.toString(16).padStart(2, '0')}`;
}

/** @param {Iterable<number>} bytes */
export const bytesAsText = (bytes) => Array.from(bytes, byteAsText).join('');
