import type { Block } from '../bridge/block.js';

/** The loop of a ReadBlock whose values stand ready, one for each row. */
export default function readValues(column: ArrayLike<unknown>, block: Block): number {
  const { size, first, picks, doubles, values } = block;
  let numbers = 0;
  for (let i = 0; i < size; i++) {
    const value = column[picks === undefined ? first + i : picks[i]];
    if (numbers === i && typeof value === 'number') doubles[numbers++] = value;
    else values[i] = value;
  }
  return numbers;
}
