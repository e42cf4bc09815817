import { BLOCK_ROWS } from '../bridge/block.js';
import { lengthOf, unitAt } from '../bridge/encode-text.js';
import { checkLimit, TEXT } from '../common/limits.js';
import { prefetch } from '../common/prefetch.js';

/** Few strings tie for longer, and the collator settles those that do. */
const MAX_UNITS = 256;

/** The leading UTF-16 units of many strings, side by side, since the strings lie all over the heap. */
export interface UnitColumn {
  readonly units: Uint16Array;
  /** String `i` lies between `bounds[i]` and the next bound. */
  readonly bounds: Uint32Array;
}

export function unitColumnOf(texts: readonly string[]): UnitColumn {
  const bounds = new Uint32Array(texts.length + 1);
  let units = new Uint16Array(8 * texts.length);
  let end = 0;
  for (let i = 0; i < texts.length; i++) {
    if (i % BLOCK_ROWS === 0) prefetch(texts, i, Math.min(i + BLOCK_ROWS, texts.length));
    const text = texts[i];
    const length = Math.min(lengthOf(text), MAX_UNITS);
    if (end + length > units.length) {
      checkLimit(end + length, TEXT);
      const larger = new Uint16Array(2 * (end + length));
      larger.set(units);
      units = larger;
    }
    for (let j = 0; j < length; j++) units[end + j] = unitAt(text, j);
    bounds[i + 1] = end += length;
  }
  return { units: units.subarray(0, end), bounds };
}
