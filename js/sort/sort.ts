import { sortedRows } from '../engine/bridge/sort-by-keys.js';
import { snapshotOf } from '../engine/common/snapshot.js';
import { checkLimit, KEYS } from '../engine/common/limits.js';
import { isArray } from '../engine/common/values.js';
import { readSettings } from './order.js';
import { readKey } from './read-key.js';
import type { SortKey, SortOptions } from './types.js';

/**
 * Returns the rows in a new array, in stable order by the keys. Without keys, items sort by
 * themselves. Missing values go last in both directions.
 *
 * @example
 * sort(files, ['-size', { by: 'name', collation: 'natural' }], { limit: 50 });
 */
export function sort<Row>(
  rows: Iterable<Row> | ArrayLike<Row>,
  keys?: SortKey<Row> | readonly SortKey<Row>[] | null,
  options?: SortOptions,
): Row[] {
  const settings = readSettings(options);
  const list: readonly unknown[] = isArray(keys) ? keys : [keys ?? ''];
  checkLimit(list.length, KEYS);
  const plans = (list.length === 0 ? [''] : [...list])
    .map((key, index) => readKey(key, index, settings))
    .filter((plan) => plan !== undefined);
  const copy = snapshotOf(rows, 'rows');
  return sortedRows(
    copy,
    plans.map((plan) => plan(copy)),
    settings.page,
  );
}
