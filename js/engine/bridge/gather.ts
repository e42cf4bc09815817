import type { Snapshot } from '../common/snapshot.js';

/** The rows that `size` entries of `order` name, from `first` on and `step` apart. */
export default function gather<Row>(
  rows: Snapshot<Row>,
  order: Uint32Array,
  first: number,
  step: number,
  size: number,
): Row[] {
  // A copy starts out stored as the rows are, where an empty array is made again to hold doubles.
  const sorted = size === rows.length ? rows.toArray() : new Array<Row>(size);
  const { parts, bits, mask } = rows;
  if (parts.length === 1) {
    const all = parts[0];
    for (let i = 0, at = first; i < size; i++, at += step) sorted[i] = all[order[at]];
    return sorted;
  }
  for (let i = 0, at = first; i < size; i++, at += step) {
    const row = order[at];
    sorted[i] = parts[row >> bits][row & mask];
  }
  return sorted;
}
