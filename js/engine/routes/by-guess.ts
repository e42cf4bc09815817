// The sort by an app's function. The core sorts on ranks, which a guess finds in about one call a row.

import { type Key, PLAIN_STRINGS } from '../bridge/key.js';
import { packRules } from '../bridge/key-rules.js';
import type { RankValues } from '../bridge/rank-queue.js';
import { type Compare, rankByComparator } from '../collation/rank-by-comparator.js';
import { rankByGuess } from '../guessing/rank-by-guess.js';
import type { Column, ComparedColumn, SortRoute } from '../plan/column.js';
import { keyOfColumn, sortedRows } from './in-core.js';

function guessedKey(rows: number, column: ComparedColumn, followsAnother: boolean): Key {
  const { valuesAt, compare, seesRows } = column;
  const rank: RankValues = (given) => {
    const tied = given as readonly number[];
    if (!valuesAt) return rankByComparator(tied, compare);
    const compareTied: Compare<number> =
      tied.length === rows ? compare : (a, b) => compare(tied[a], tied[b]);
    return rankByGuess(valuesAt(tied), compareTied, seesRows, followsAnother);
  };
  return {
    write(out, { size }) {
      for (out.place = 0; out.place < size; out.place++) out.ranked(0, out.row, rank);
    },
    strings: PLAIN_STRINGS,
    rules: packRules(column.rules),
  };
}

/** It declines where the host's sort is as quick, or the only one that can give the order. */
export const sortByGuess: SortRoute<Column> = (rows, columns, backwards) => {
  const first = columns.findIndex(({ encoding }) => encoding === undefined);
  const keys = columns.map((column, i) =>
    column.encoding ? keyOfColumn(column) : guessedKey(rows.length, column, i > first),
  );
  return sortedRows(rows, keys, backwards);
};
