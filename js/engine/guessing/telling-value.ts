// What a comparator goes by: the value that it is given or, if that is a whole row, one of its fields.

import { type Fields, isDate, isObject } from '../common/values.js';
import type { Getter } from '../reading/readers.js';
import { guessesFor } from './guesses.js';

const MAX_TRIED_FIELDS = 32;
const MAX_TRIED_ROWS = 32;

/** With a name, that field of a row. Only a guess reads this, so an error just makes it a stray. */
export function plainValue(given: unknown, name?: string): unknown {
  try {
    const value = name !== undefined && isObject(given) ? given[name] : given;
    if (typeof value === 'string' || typeof value === 'number') return value;
    if (typeof value === 'boolean' || typeof value === 'bigint') return Number(value);
    return isDate(value) ? value.getTime() : value;
  } catch {
    return undefined;
  }
}

/** How steadily keys rise or fall along rows that are in order, and stay the same where those tie. */
function steadinessOf(keys: readonly (number | string)[], ranks: readonly number[]): number {
  let [trend, stays] = [0, 0];
  for (let i = 1; i < keys.length; i++) {
    if (ranks[i] === ranks[i - 1]) stays += keys[i - 1] === keys[i] ? 1 : 0;
    else trend += keys[i - 1] < keys[i] ? 1 : keys[i - 1] > keys[i] ? -1 : 0;
  }
  return Math.abs(trend) + stays;
}

/** Gives the way to read any value, from a sample of them and the `ranks` that the comparator gave it. */
export function tellingValueOf(sample: readonly unknown[], ranks: Uint32Array): Getter {
  const rows = [];
  for (let i = 0; i < sample.length && rows.length < MAX_TRIED_ROWS; i++)
    if (isObject(plainValue(sample[i]))) rows.push({ row: sample[i] as Fields, rank: ranks[i] });
  if (rows.length === 0) return plainValue;

  rows.sort((a, b) => a.rank - b.rank);
  const sortedRanks = rows.map(({ rank }) => rank);
  let [telling, most]: [Getter, number] = [plainValue, 0];
  for (const name of Object.keys(rows[0].row).slice(0, MAX_TRIED_FIELDS)) {
    const read: Getter = (row) => plainValue(row, name);
    // A getter is not run just to find out whether it matters.
    const values = rows.map(({ row }) =>
      plainValue(Object.getOwnPropertyDescriptor(row, name)?.value),
    );
    for (const keyOf of new Set(guessesFor(values).map((guess) => guess.keyOf))) {
      const steadiness = steadinessOf(values.map(keyOf), sortedRanks);
      if (steadiness === rows.length - 1) return read;
      if (steadiness > most) [telling, most] = [read, steadiness];
    }
  }
  return telling;
}
