// `<` compares two strings by their units, but a string with a number by its numeric value. So no one
// order of values fits all columns: '10' < '9' < 9.5 < '10'. Here numbers keep their order and strings
// theirs, and the two are merged by `<`. Wherever `<` is consistent, that is its order.

import { risingList } from '../common/rising-indices.js';
import { Snapshot } from '../common/snapshot.js';
import type { Operand } from '../encodings/operand.js';
import { type EncodedColumn, numberColumn, type SortRoute } from '../plan/column.js';
import { bandOf, PlainTuples } from './in-js.js';

/** Stands in a column for a value that has a place in the merged order. */
const MERGED = /* @__PURE__ */ Symbol();

/**
 * Empties two lists of rows that are each in order, and gives the rows `places` from 1 on. It merges
 * from the top, so that a string which is no number stays just below the next string.
 */
function merge(numbers: number[], texts: number[], operands: Operand[], places: Uint32Array): void {
  const topOf = (rows: number[]): Operand => operands[rows[rows.length - 1]];
  let place = numbers.length + texts.length;
  function takeTop(rows: number[]): void {
    const top = topOf(rows);
    do places[rows.pop() ?? 0] = place;
    while (rows.length > 0 && topOf(rows) >= top);
  }
  for (; numbers.length > 0 && texts.length > 0; place--) {
    const number = topOf(numbers);
    const text = topOf(texts);
    // `<` cannot compare '1.5' with 3n, though it can with 3.
    const value = text <= number || text >= number ? text : Number(text);
    if (value <= number) takeTop(numbers);
    if (!(value < number)) takeTop(texts);
  }
  for (const rest of [numbers, texts]) for (; rest.length > 0; place--) takeTop(rest);
}

/** Where each group of rows that tie under `columns` ends. A falling index turns each group round. */
function groupEnds(indices: Snapshot<number>, columns: EncodedColumn[], sort: SortRoute): number[] {
  if (columns.length === 0) return [indices.length];
  const forwards = sort(indices, columns, false);
  const backwards = sort(indices, [...columns, numberColumn((row) => -row)], false);
  const ends = [];
  for (let i = 0, begin = 0; i < forwards.length; i++)
    if (forwards[i] === backwards[begin]) ends.push((begin = i + 1));
  return ends;
}

/** Only rows that tie under the `earlier` columns are ever compared, so each such group is merged apart. */
function mergedColumn(
  rows: number,
  earlier: EncodedColumn[],
  column: EncodedColumn,
  sort: SortRoute,
): EncodedColumn {
  const { valueAt, encoding, rules } = column;
  const rank = encoding.mixedRank ?? 0;
  const indices = new Snapshot(risingList(rows));
  const rising = { ...column, rules: { ...rules, descending: false } };
  const order = sort(indices, [...earlier, rising], false);
  const tuples = new PlainTuples(rows, rising);
  const { operands } = tuples;
  const places = new Uint32Array(rows);
  // Reading the rows in their own order is several times as quick. Under a later column, few may tie.
  if (earlier.length === 0) for (let row = 0; row < rows; row++) tuples.bandAt(row);
  let begin = 0;
  for (const end of groupEnds(indices, earlier, sort)) {
    const [numbers, texts]: number[][] = [[], []];
    for (let i = begin; i < end && end - begin > 1; i++) {
      const row = order[i];
      const band = tuples.bandAt(row);
      if (band === bandOf(rank + 1)) texts.push(row);
      if (band !== bandOf(rank)) continue;
      // Of equal numbers the last meets the strings. It is a bigint if any is, since that is exact.
      const below = operands[numbers[numbers.push(row) - 2]] as Operand | undefined;
      if (typeof below === 'bigint' && below >= (operands[row] as number)) operands[row] = below;
    }
    merge(numbers, texts, operands, places);
    begin = end;
  }
  return {
    valueAt: (row) => (places[row] > 0 ? MERGED : valueAt(row)),
    rules,
    encoding: {
      ...encoding,
      put: (out, value) =>
        value === MERGED ? out.number(rank, places[out.row]) : encoding.put(out, value),
    },
    ranksMet: 0,
  };
}

/**
 * Sorts by another route. Few columns have both numbers and strings, so none is surveyed beforehand: one
 * that turns out to is merged, and the rows are sorted again.
 */
export function sortMixed<Row>(
  rows: Snapshot<Row>,
  given: readonly EncodedColumn[],
  backwards: boolean,
  sort: SortRoute,
): Row[] {
  let columns = given;
  let sorted = sort(rows, columns, backwards);
  for (let i = 0; i < columns.length; i++) {
    const { encoding, ranksMet } = columns[i];
    if (encoding.mixedRank === undefined || ((ranksMet >> encoding.mixedRank) & 3) !== 3) continue;
    const earlier = columns.slice(0, i);
    const merged = mergedColumn(rows.length, earlier, columns[i], sort);
    columns = [...earlier, merged, ...columns.slice(i + 1)];
    sorted = sort(rows, columns, backwards);
  }
  return sorted;
}
