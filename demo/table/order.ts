import { type KeyOptions, sort } from 'orderby-wasm';
import { type Row, type Table, valueAt } from '../data/table.js';
import { READINGS } from '../files/columns/readings.js';
import { unwrap } from '../files/json/extended-json.js';
import { type ColumnKey, expressionOf, suitsOrderBy } from './column-keys.js';
import { filterName, type Settings, sortOptionsOf } from './filters.js';

export type FilterService = (name: string) => (rows: readonly Row[], by: string[]) => Row[];

export function suitsTemplate(table: Table, keys: readonly ColumnKey[]): boolean {
  return !table.repeatsIds && keys.every(suitsOrderBy);
}

/** What snippets.ts writes out. */
function sortKeyOf({ path, reading, descending, blanks, isWrapped }: ColumnKey): KeyOptions<Row> {
  const { as, convert, collation } = READINGS[reading];
  const read = (row: Row): unknown => {
    const value = isWrapped ? unwrap(valueAt(row, path)) : valueAt(row, path);
    return convert ? convert.value(value) : value;
  };
  return {
    by: convert || isWrapped ? read : path,
    direction: descending ? 'desc' : 'asc',
    as: as?.value,
    collation,
    missing: blanks.length > 0 ? blanks : undefined,
  };
}

/** Sorts by the very call that the page shows: the registered filter where it can, or else `sort`. */
export function orderRows(
  table: Table,
  keys: readonly ColumnKey[],
  settings: Settings,
  $filter: FilterService,
): Row[] {
  return suitsTemplate(table, keys)
    ? $filter(filterName(settings))(table.rows, keys.map(expressionOf))
    : sort(table.rows, keys.map(sortKeyOf), sortOptionsOf(settings));
}
