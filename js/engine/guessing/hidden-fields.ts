// A comparator of whole rows may read fields besides the one that was guessed. A blank in one of those
// looks like any other row, but can contradict them in three ways:
//
// - Under `<` it ties with all values, so it joins rows that do not tie with each other.
// - Under `a.flag !== b.flag ? ... : ...` it gets the same answer both ways round.
// - Under `a.flag - b.flag || ...` it goes by the next field, even against rows that the flag moves away.

import type { Corrected } from '../collation/correct-guess.js';
import type { Compare } from '../collation/rank-by-comparator.js';
import type { Witness } from './witness.js';

/** Up to this distance a row meets every other with its value. From there on, the distance doubles. */
const MAX_NEAR_DISTANCE = 8;
/** With more ranks than values by this many in a sample, most rows share their value with several others. */
const MAX_SAMPLED_PARTINGS = 6;

/** Whether another field orders so many rows that checking them would cost more than the guess saves. */
export function goesByMore(sample: readonly unknown[], ranks: Uint32Array): boolean {
  return new Set(ranks).size - new Set(sample).size > MAX_SAMPLED_PARTINGS;
}

/**
 * For the pass along the guess, while the rows are in the cache. A tie must hold with the row on the
 * other side of it, and with the first of its run. A row's two neighbours are asked about in opposite
 * directions, which the order of their indices mostly sees to.
 */
export function distrusting(witness: Witness, compare: Compare<number>): Compare<number> {
  let [firstTied, beforeTied, lastTied] = [-1, -1, -1];
  let wasLater: boolean | undefined;
  return (row, previous) => {
    const result = compare(row, previous);
    if (result === 0) {
      if (previous !== lastTied) firstTied = previous;
      else {
        witness.hold(row, beforeTied, 0);
        if (beforeTied !== firstTied) witness.hold(row, firstTied, 0);
      }
      beforeTied = previous;
      lastTied = row;
    } else if (wasLater === row > previous) {
      witness.hold(row, previous, result);
      wasLater = undefined;
    } else wasLater = row > previous;
    return result;
  };
}

/** Holds the finished order against more pairs, wherever it is not simply the guess. */
export function confirmChanges(
  witness: Witness,
  guess: Uint32Array,
  { order, ranks, moved }: Corrected,
  values: readonly unknown[],
): void {
  const { length } = order;
  const meet = (at: number, other: number): void => {
    if (Math.min(at, other) >= 0 && Math.max(at, other) < length)
      witness.hold(order[at], order[other], ranks[order[at]] - ranks[order[other]]);
  };
  meet(0, 1);
  meet(length - 2, length - 1);
  const changed = [...moved, ...witness.parted];
  if (changed.length === 0) return;

  const placeOf = new Uint32Array(length);
  for (let at = 0; at < length; at++) placeOf[order[at]] = at;
  const isChanged = new Uint8Array(length);
  for (const row of changed) isChanged[placeOf[row]] = 1;
  // A changed row's run of one value is ordered by another field, so its rows meet each other.
  for (let end = 0, begin; (begin = isChanged.indexOf(1, end)) >= 0;) {
    const hasValue = (at: number): boolean => values[order[at]] === values[order[end - 1]];
    for (end = begin + 1; end < length && hasValue(end);) end++;
    while (begin > 0 && hasValue(begin - 1)) begin--;
    for (let at = begin; at < end; at++) {
      for (let step = 1; at + step < end; step += step < MAX_NEAR_DISTANCE ? 1 : step)
        meet(at, at + step);
      for (const edge of [begin, end - 1])
        if (Math.abs(edge - at) > MAX_NEAR_DISTANCE) meet(at, edge);
    }
    for (const at of [begin - 2, begin - 1, end - 1, end]) meet(at, at + 1);
  }

  // The row that went furthest in each direction meets all that it passed.
  for (const side of [-1, 1]) {
    const travel = (at: number): number => side * (placeOf[guess[at]] - at);
    let from = 0;
    for (let at = 1; at < length; at++) if (travel(at) > travel(from)) from = at;
    for (let step = travel(from); step-- > 0;) meet(placeOf[guess[from]], from + side * step);
  }
}
