import { fromEscapes } from '../../engine/common/from-escapes.js';
import type { ByteStrings } from './byte-strings.js';

/** One decoder call costs as much as cutting several strings out of its result. */
const BATCH = 256;
const MAX_BATCH_BYTES = 1 << 20;
const REPLACEMENT = /* @__PURE__ */ fromEscapes('\\ufffd');

export function decodeUtf8({ bytes, bounds }: ByteStrings): string[] {
  const count = bounds.length - 1;
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const decode = (from: number, to: number): string =>
    decoder.decode(bytes.subarray(bounds[from], bounds[to]));

  const texts = new Array<string>(count);
  for (let first = 0; first < count; first += BATCH) {
    const last = Math.min(first + BATCH, count);
    const joined =
      bounds[last] - bounds[first] <= MAX_BATCH_BYTES ? decode(first, last) : REPLACEMENT;
    // Where a byte may have been replaced, the bytes no longer tell the strings' lengths.
    const isIntact = !joined.includes(REPLACEMENT);
    for (let i = first, start = 0; i < last; i++) {
      let end = start;
      for (let at = bounds[i]; isIntact && at < bounds[i + 1]; at++) {
        if ((bytes[at] & 0xc0) !== 0x80) end += bytes[at] >= 0xf0 ? 2 : 1;
      }
      texts[i] = isIntact ? joined.slice(start, end) : decode(i, i + 1);
      start = end;
    }
  }
  return texts;
}
