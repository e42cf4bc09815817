import { type Chunk, valuesAs } from './chunk.js';

/** A 64-bit integer whose high word is below this is exact as a double. */
const SAFE_HIGH_WORD = 2 ** 21;

function wideIntegerAt(words: Int32Array, first: number, width: number): bigint {
  let value = BigInt(words[first + width - 1]);
  for (let i = width - 2; i >= 0; i--) value = (value << 32n) | BigInt(words[first + i] >>> 0);
  return value;
}

/** A column of decimals has one scale, so its stored integers are in the order of its values. */
export function unscaledDecimals(chunk: Chunk): Int32Array | Float64Array | bigint[] {
  const { length } = chunk;
  const width = (chunk.type.bitWidth ?? 128) / 32;
  const words = valuesAs(chunk, Int32Array, width * length);
  if (width === 1) return words;

  const numbers = new Float64Array(length);
  for (let i = 0, at = 0; i < length; i++, at += width) {
    const high = words[at + 1];
    let isSafe = Math.abs(high) < SAFE_HIGH_WORD;
    for (let word = 2; word < width; word++) isSafe &&= words[at + word] === high >> 31;
    if (!isSafe)
      return Array.from({ length }, (_, row) => wideIntegerAt(words, row * width, width));
    numbers[i] = high * 2 ** 32 + (words[at] >>> 0);
  }
  return numbers;
}
