/**
 * Brings the values from `begin` up to `end` into the cache, and returns how many are strings. A loop
 * this short waits for many cache misses at once, and so halves the time of a longer one after it.
 */
export function prefetch(values: readonly unknown[], begin: number, end: number): number {
  let strings = 0;
  for (let i = begin; i < end; i++) if (typeof values[i] === 'string') strings++;
  return strings;
}

/** The same for the values at these indices. */
export function prefetchAt(values: readonly unknown[], indices: Uint32Array): number {
  let strings = 0;
  for (let i = 0; i < indices.length; i++) if (typeof values[indices[i]] === 'string') strings++;
  return strings;
}
