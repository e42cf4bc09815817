import type { Block } from '../bridge/block.js';

/** The loop of a ReadBlock whose values stand ready, one for each row. */
export default function readValues(values: ArrayLike<unknown>, block: Block): number {
  const { size, rows, doubles, others, otherPlaces } = block;
  let count = 0;
  for (let i = 0; i < size; i++) {
    const value = values[rows[i]];
    if (typeof value === 'number') {
      doubles[i] = value;
    } else {
      others[count] = value;
      otherPlaces[count++] = i;
    }
  }
  return count;
}
