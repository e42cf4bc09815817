/** The rows that `size` entries of `order` name, from `first` on and `step` apart. */
export default function gather<Row>(
  rows: readonly Row[],
  order: Uint32Array,
  first: number,
  step: number,
  size: number,
): Row[] {
  const sorted = new Array<Row>(size);
  for (let i = 0, at = first; i < size; i++, at += step) sorted[i] = rows[order[at]];
  return sorted;
}
