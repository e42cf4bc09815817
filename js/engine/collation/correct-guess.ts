import { type Compare, ranksAlong } from './rank-by-comparator.js';

/** Brings into the cache what the comparator will read of these rows; see common/prefetch.ts. */
type Fetch = (rows: Uint32Array) => unknown;

const FETCHED_ROWS = 128;

export interface Corrected {
  /** By index. Values that the comparator calls equal share a rank. */
  readonly ranks: Uint32Array;
  /** The indices that were out of order, or next to one that was. */
  readonly moved: readonly number[];
}

/**
 * Turns a guessed order of indices into the comparator's own. A right guess costs one call an index,
 * and a wrong one only costs more calls.
 *
 * One pass keeps a chain that is in order, and sets aside both members of any pair that is not. That
 * is at most twice as many as have to move. The engine's merge sort then takes the chain for one run,
 * sorts the others and merges them in.
 */
export function correctGuess(
  guess: Uint32Array,
  compare: Compare<number>,
  fetch?: Fetch,
): Corrected {
  const ranks = new Uint32Array(guess.length);
  const chain = new Uint32Array(guess.length);
  let length = 0;
  for (let i = 0; i < guess.length; i++) {
    if (i % FETCHED_ROWS === 0) fetch?.(guess.subarray(i, i + FETCHED_ROWS));
    const next = guess[i];
    if (length > 0) {
      const last = chain[length - 1];
      const result = compare(next, last);
      if (result < 0) {
        length--;
        continue;
      }
      ranks[next] = ranks[last] + (result ? 1 : 0);
    }
    chain[length++] = next;
  }
  if (length === guess.length) return { ranks, moved: [] };

  const isChained = new Uint8Array(guess.length);
  const order = new Array<number>(guess.length);
  for (let i = 0; i < length; i++) isChained[(order[i] = chain[i])] = 1;
  for (let i = 0, at = length; i < guess.length; i++)
    if (!isChained[guess[i]]) order[at++] = guess[i];
  const moved = order.slice(length);
  const hasEqual = new Uint8Array(guess.length);
  const compareIfUnknown: Compare<number> = (a, b) => {
    const result = isChained[a] && isChained[b] ? ranks[a] - ranks[b] : compare(a, b);
    if (!result) hasEqual[a] = hasEqual[b] = 1;
    return result;
  };
  return { ranks: ranksAlong(order.sort(compareIfUnknown), hasEqual, compareIfUnknown), moved };
}
