import { snapshotOf } from '../engine/common/snapshot.js';
import { pageOfRows } from '../engine/extras/sort-page.js';
import { plannedKey, plannedReader } from './key-plan.js';
import { readSettings } from './order.js';
import { resolvePath } from './paths/resolve-path.js';
import { readKeys } from './read-keys.js';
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
  const plans = readKeys(keys, settings);
  const copy = snapshotOf(rows, 'rows');
  const ready = plans.map((plan) => {
    const spelling = resolvePath(copy, plan.plain, plan.path);
    return plannedKey(plan, plannedReader(plan, copy, spelling), spelling);
  });
  return pageOfRows(copy, ready, settings.page);
}
