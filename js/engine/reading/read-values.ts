import type { Block } from '../bridge/block.js';

/** The loop of a ReadBlock whose values stand ready: at its picks, or from `first` on. */
export default function readValues(
  column: ArrayLike<unknown>,
  first: number,
  block: Block,
): number {
  const { size, picks, doubles, values } = block;
  let numbers = 0;
  for (let i = 0; i < size; i++) {
    const value = column[picks === undefined ? first + i : picks[i]];
    if (numbers === i && typeof value === 'number') doubles[numbers++] = value;
    else values[i] = value;
  }
  return numbers;
}
