// How the core is inlined; js/engine/bridge/inlined-bytes.ts reads it. Base64 shifts bytes across
// characters, which hides their repeats from gzip. Here a byte is always the same one or two
// characters: a digit in base 87, after a carry for the eighth of the bytes that need one. Gzipped,
// that is 2% above the bytes themselves, where hex is 11% and base64 29%. All of it is printable
// ASCII, which survives any minifier and any charset.

const FIRST_DIGIT = '('.charCodeAt(0);
const BASE = 87;
const CARRIES = ['', '%', '&'];

/** @param {Iterable<number>} bytes */
export const bytesAsText = (bytes) =>
  Array.from(
    bytes,
    (byte) => CARRIES[Math.floor(byte / BASE)] + String.fromCharCode(FIRST_DIGIT + (byte % BASE)),
  ).join('');
