export type Compare<Value> = (a: Value, b: Value) => number;

/**
 * Ranks values by a comparator that only JavaScript can call, so that the core can sort on the
 * ranks. Values that it calls equal share a rank. The engine's merge sort takes about one call a
 * value when they are nearly in order already.
 */
export function rankByComparator<Value>(
  values: readonly Value[],
  compare: Compare<Value>,
): Uint32Array {
  const ranks = new Uint32Array(values.length);
  // The leading values that are in order already, which after a presort is often all of them.
  let ordered = 1;
  for (; ordered < values.length; ordered++) {
    const result = compare(values[ordered], values[ordered - 1]);
    if (result < 0) break;
    ranks[ordered] = ranks[ordered - 1] + (result ? 1 : 0);
  }
  if (ordered >= values.length) return ranks;

  // A sort has to compare every pair that ends up adjacent, so only values that were once found
  // equal to something need a second look.
  const hasEqual = new Uint8Array(values.length);
  const order = new Array<number>(values.length);
  for (let i = 0; i < order.length; i++) order[i] = i;
  order.sort((a, b) => {
    const result = a < ordered && b < ordered ? ranks[a] - ranks[b] : compare(values[a], values[b]);
    if (!result) hasEqual[a] = hasEqual[b] = 1;
    return result;
  });

  ranks[order[0]] = 0;
  for (let i = 1, rank = 0; i < order.length; i++) {
    const before = order[i - 1];
    const after = order[i];
    if (!hasEqual[before] || !hasEqual[after] || compare(values[before], values[after])) rank++;
    ranks[after] = rank;
  }
  return ranks;
}
