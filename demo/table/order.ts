import { type KeyOptions, sort } from 'orderby-wasm';
import { type Row, type Table, valueAt } from '../data/table.js';
import { READINGS } from '../files/columns/readings.js';
import { unwrap } from '../files/json/extended-json.js';
import { type ColumnKey, expressionOf, suitsOrderBy } from './column-keys.js';
import { filterName, orderOptionsOf, type Settings } from './filters.js';

export type FilterService = (name: string) => (rows: readonly Row[], by: string[]) => Row[];

export function suitsTemplate(table: Table, keys: readonly ColumnKey[]): boolean {
  return !table.repeatsIds && keys.every(suitsOrderBy);
}

/** What snippets.ts writes out. */
function sortKeyOf({
  path,
  reading,
  descending,
  hasBlanks,
  isWrapped,
}: ColumnKey): KeyOptions<Row> {
  const { as, parse, collation } = READINGS[reading];
  const read = (row: Row): unknown => {
    const value = isWrapped ? unwrap(valueAt(row, path)) : valueAt(row, path);
    return parse ? parse.value(value as string) : value;
  };
  return {
    by: parse || isWrapped ? read : path,
    direction: descending ? 'desc' : 'asc',
    as: as?.value,
    collation,
    missing: hasBlanks ? [''] : undefined,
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
    : sort(table.rows, keys.map(sortKeyOf), orderOptionsOf(settings));
}
