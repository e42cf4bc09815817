import { type Compare, ranksAlong } from './rank-by-comparator.js';

/** Brings into the cache what the comparator will read of these rows; see common/prefetch.ts. */
type Fetch = (rows: Uint32Array) => unknown;

const FETCHED_ROWS = 128;

/** The part of a guessed order that a comparator has accepted. */
export interface Chain {
  readonly rows: Uint32Array;
  /** By index, for those rows. Values that the comparator calls equal share a rank. */
  readonly ranks: Uint32Array;
}

export interface Corrected {
  readonly order: ArrayLike<number>;
  readonly ranks: Uint32Array;
  /** The indices that were out of order, or next to one that was. */
  readonly moved: readonly number[];
}

/**
 * One call an index keeps a chain that is in order, and sets aside both members of any pair that is not.
 * That is at most twice as many as have to move. The later of a pair is the first argument.
 */
export function chainOf(guess: Uint32Array, compare: Compare<number>, fetch?: Fetch): Chain {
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
  return { rows: chain.subarray(0, length), ranks };
}

/**
 * Turns a guessed order of indices into the comparator's own, so a wrong guess only costs calls. The
 * engine's merge sort takes the chain for one run, sorts the others and merges them in.
 */
export function correctGuess(
  guess: Uint32Array,
  compare: Compare<number>,
  { rows: chain, ranks }: Chain = chainOf(guess, compare),
): Corrected {
  const { length } = chain;
  if (length === guess.length) return { order: guess, ranks, moved: [] };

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
  order.sort(compareIfUnknown);
  return { order, ranks: ranksAlong(order, hasEqual, compareIfUnknown), moved };
}
