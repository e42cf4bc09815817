import { indexKey } from '../../engine/bridge/key.js';
import { packRules } from '../../engine/bridge/protocol.js';
import type { RankValues } from '../../engine/bridge/rank-queue.js';
import { sortedIndices } from '../../engine/bridge/sort-by-keys.js';
import type { Compare } from '../../engine/collation/rank-by-comparator.js';
import { WHOLE } from '../../engine/common/page.js';
import { unlessDeclined } from '../../engine/guessing/decline.js';
import { rankByGuess } from '../../engine/guessing/rank-by-guess.js';
import type { ComparedColumn } from './compared-column.js';
import type { OrderByComparator } from './types.js';

/** The stable order by the columns, and by column the rank of each row that was compared in it. */
function sortByColumns(
  columns: readonly ComparedColumn[],
  compare: OrderByComparator,
): { order: Uint32Array; ranksByKey: Uint32Array[] } {
  const { length } = columns[0].values;
  const ranksByKey: Uint32Array[] = [];
  const keys = columns.map((column, key) => {
    const rankAll = (): Uint32Array => {
      const compareRows: Compare<number> = (a, b) => compare(column.at(a), column.at(b));
      return (ranksByKey[key] = rankByGuess(column.values, compareRows, key > 0));
    };
    const rankSome = (rows: readonly number[]): Uint32Array => {
      const values = rows.map((row) => column.values[row]);
      const ranks = rankByGuess(
        values,
        (a, b) => compare(column.at(rows[a]), column.at(rows[b])),
        true,
      );
      const byRow = (ranksByKey[key] = new Uint32Array(length));
      rows.forEach((row, i) => (byRow[row] = ranks[i]));
      return ranks;
    };
    const rank: RankValues = (rows) =>
      rows.length === length ? rankAll() : rankSome(rows as readonly number[]);
    const rules = packRules({ descending: column.sign < 0, sparesNext: true });
    return indexKey((out, row) => out.ranked(0, row, rank), rules);
  });
  return { order: sortedIndices(length, keys, WHOLE), ranksByKey };
}

/** The hosts' order in about one call a row, or undefined if only their own sort can give it. */
export function orderByGuess(
  columns: readonly ComparedColumn[],
  compare: OrderByComparator,
  breakTie: Compare<number>,
): Uint32Array | undefined {
  const sorted = unlessDeclined(() => sortByColumns(columns, compare));
  if (sorted === undefined) return undefined;
  const { order, ranksByKey } = sorted;
  const doTie = (a: number, b: number): boolean => {
    for (let key = 0; key < ranksByKey.length; key++)
      if (ranksByKey[key][a] !== ranksByKey[key][b]) return false;
    return true;
  };
  // The comparator gets the indices of rows that tie. They rise, so that takes one call a row too.
  for (let begin = 0, end = 1; end <= order.length; end++) {
    if (end < order.length && doTie(order[begin], order[end])) continue;
    if (end - begin > 1) {
      const tied = new Array<number>(end - begin);
      for (let i = 0; i < tied.length; i++) tied[i] = order[begin + i];
      tied.sort(breakTie);
      for (let i = 0; i < tied.length; i++) order[begin + i] = tied[i];
    }
    begin = end;
  }
  return order;
}
