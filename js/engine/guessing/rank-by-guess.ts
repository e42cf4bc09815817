// Ranks rows by an app's comparator in about one call a row. A sample shows which known order the
// comparator is nearest to, the core sorts by that, and the comparator corrects the result.

import { chainOf, correctGuess } from '../collation/correct-guess.js';
import { type Compare, rankByComparator } from '../collation/rank-by-comparator.js';
import { prefetchAt } from '../common/prefetch.js';
import { risingIndices } from '../common/rising-indices.js';
import { MIN_GUESSED_ROWS } from '../plan/choose-route.js';
import { decline } from '../plan/decline.js';
import type { Getter } from '../reading/readers.js';
import { chooseGuess, fitOf } from './choose-guess.js';
import { type Guess, guessedOrder, type Stray } from './guesses.js';
import { confirmChanges, distrusting, goesByMore } from './hidden-fields.js';
import { spreadRows } from './spread-rows.js';
import { plainValue, tellingValueOf } from './telling-value.js';
import { Witness } from './witness.js';

const ROWS_PER_SAMPLED = 64;
const MIN_SAMPLED = 24;
const MAX_SAMPLED = 512;
/** A guess with more faults than this share saves too few calls to pay for itself. */
const MAX_FAULTS = 1 / 8;
/** Rows with fewer are nearly in order already, which the engine's own sort is quick at. */
const MAX_FAULTS_IN_ORDER = 1 / 16;
const MAX_STRAYS = 8;
/** How many ordinary rows the strays are cross-examined with. */
const EXAMINED_ROWS = 4;

interface FoundStray extends Stray {
  readonly firstRow: number;
  lastRow: number;
}

function keysOf(
  values: readonly unknown[],
  read: Getter,
  { keyOf }: Guess,
): { keys: readonly unknown[]; strays: FoundStray[] } {
  const strays = new Map<unknown, FoundStray>();
  // Most values are their own keys, and need no second array.
  let keys: unknown[] | undefined;
  for (let row = 0; row < values.length; row++) {
    const value = read(values[row]);
    let key: unknown = keyOf(value);
    if (Number.isNaN(key)) {
      const stray = strays.get(value) ?? { place: 0, firstRow: row, lastRow: row };
      if (strays.set(value, stray).size > MAX_STRAYS) decline();
      stray.lastRow = row;
      key = stray;
    }
    if (key !== values[row]) (keys ??= values.slice())[row] = key;
  }
  return { keys: keys ?? values, strays: [...strays.values()] };
}

/** Comparators go wrong at null and its like, so those are examined before any time is spent. */
function placeStrays(
  strays: readonly FoundStray[],
  rows: number,
  witness: Witness,
  descending: boolean,
): number[] {
  const suspects = strays.flatMap(({ firstRow, lastRow }) => [firstRow, lastRow]);
  const examined = [...suspects, ...spreadRows(rows, Math.min(rows, EXAMINED_ROWS)), rows - 1];
  const scores = witness.crossExamine(examined);
  strays.forEach((stray, i) => (stray.place = descending ? -scores[2 * i] : scores[2 * i]));
  return suspects;
}

/** The sample was sorted as a host would sort it, by pairs that are far apart among all rows. */
function agreesWith(ranks: Uint32Array, sampled: number[], sampleRanks: Uint32Array): boolean {
  const rankOf: number[] = [];
  return (
    sampled.every((row, i) => (rankOf[sampleRanks[i]] ??= ranks[row]) === ranks[row]) &&
    rankOf.every((rank, i) => i === 0 || rank > rankOf[i - 1])
  );
}

/**
 * `compare` takes two indices, and `values` are what it is expected to go by. Rows that it calls equal
 * share a rank. Declines where the engine's sort is as quick, or the comparator contradicts itself. A
 * key that `followsAnother` is slower to decline, since that would waste the work on the keys before it.
 */
export function rankByGuess(
  values: readonly unknown[],
  compare: Compare<number>,
  seesRows = false,
  followsAnother = false,
): Uint32Array {
  const rows = values.length;
  const witness = new Witness(compare);
  const canTie = witness.canTie(rows >> 1);
  if (!canTie && !followsAnother) decline();

  const count = Math.min(Math.max(rows / ROWS_PER_SAMPLED, MIN_SAMPLED), MAX_SAMPLED, rows);
  const sampled = spreadRows(rows, Math.floor(count));
  const sampleRanks = rankByComparator(sampled, (a, b) => witness.ask(a, b));
  const asTheyStand = fitOf(sampleRanks);
  const areInOrder = asTheyStand.faults <= MAX_FAULTS_IN_ORDER;
  if (areInOrder && !followsAnother) decline();

  const sample = sampled.map((row) => values[row]);
  const read = tellingValueOf(sample, sampleRanks);
  const mayReadMore = seesRows || read !== plainValue;
  const telling = sample.map((value) => read(value));
  if (mayReadMore && !followsAnother && goesByMore(telling, sampleRanks)) decline();
  const choice = chooseGuess(telling, sampleRanks);
  if (choice.faults > MAX_FAULTS && !areInOrder && rows >= MIN_GUESSED_ROWS) decline();

  const { descending } = areInOrder ? asTheyStand : choice;
  const { keys, strays } = keysOf(values, read, choice.guess);
  const suspects = placeStrays(strays, rows, witness, descending);
  const guess = areInOrder ? risingIndices(rows) : guessedOrder(keys, choice.guess);
  if (descending) guess.reverse();
  const checked = witness.comparing(keys, canTie);
  const chain = chainOf(
    guess,
    mayReadMore ? distrusting(witness, checked) : checked,
    (next) => prefetchAt(values, next) + (keys === values ? 0 : prefetchAt(keys, next)),
  );
  const corrected = correctGuess(guess, checked, chain);
  // A filter's comparator gets only values, but can look their rows up by index.
  if (mayReadMore || (keys === values && witness.hasPartedBackwards)) {
    confirmChanges(witness, guess, corrected, keys);
    // A stray that goes by the next field looks consistent if that puts it near an end.
    for (const { firstRow } of strays) witness.holdAgainstAll(firstRow, corrected.ranks);
  }
  witness.confirm(corrected, suspects);
  if (!agreesWith(corrected.ranks, sampled, sampleRanks)) decline();
  return corrected.ranks;
}
