import { risingList } from '../common/rising-indices.js';

export type Compare<Value> = (a: Value, b: Value) => number;

/**
 * The ranks of indices that have just been sorted. A sort has to compare every pair that ends up
 * adjacent, so only values that it found equal to something get a `secondLook`.
 */
export function ranksAlong(
  order: readonly number[],
  hasEqual: Uint8Array,
  secondLook: Compare<number>,
): Uint32Array {
  const ranks = new Uint32Array(order.length);
  for (let i = 1, rank = 0; i < order.length; i++) {
    const before = order[i - 1];
    const after = order[i];
    if (!hasEqual[before] || !hasEqual[after] || secondLook(before, after)) rank++;
    ranks[after] = rank;
  }
  return ranks;
}

/**
 * Ranks values by a comparator that only JavaScript can call, so that the core can sort on the
 * ranks. Values that it calls equal share a rank.
 */
export function rankByComparator<Value>(
  values: readonly Value[],
  compare: Compare<Value>,
): Uint32Array {
  const ranks = new Uint32Array(values.length);
  // The leading values that are in order already.
  let ordered = 1;
  for (; ordered < values.length; ordered++) {
    const result = compare(values[ordered], values[ordered - 1]);
    if (result < 0) break;
    ranks[ordered] = ranks[ordered - 1] + (result ? 1 : 0);
  }
  if (ordered >= values.length) return ranks;

  const order = risingList(values.length);
  const hasEqual = new Uint8Array(values.length);
  order.sort((a, b) => {
    const result = a < ordered && b < ordered ? ranks[a] - ranks[b] : compare(values[a], values[b]);
    if (!result) hasEqual[a] = hasEqual[b] = 1;
    return result;
  });
  return ranksAlong(order, hasEqual, (a, b) => compare(values[a], values[b]));
}
