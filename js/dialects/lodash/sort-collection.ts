import type { KeyRules } from '../../engine/bridge/key-rules.js';
import { MissingPlace, NanPlace } from '../../engine/bridge/protocol.js';
import { checkLimit, KEYS } from '../../engine/common/limits.js';
import type { Snapshot } from '../../engine/common/snapshot.js';
import { operandEncoding, OperandRank } from '../../engine/encodings/operand.js';
import type { EncodedColumn } from '../../engine/plan/column.js';
import { type Routes, sortByPlan } from '../../engine/plan/sort-by-plan.js';
import { pathReader, valueReader } from '../../engine/reading/readers.js';
import { sortInJs } from '../../engine/routes/in-js.js';
import { sortMixed } from '../../engine/routes/mixed.js';
import { itemsOf } from './collection.js';
import { type Iteratee, readIteratee } from './read-iteratee.js';

const ROUTES: Routes = { inJs: sortInJs, mixed: sortMixed };

const ENCODING = /* @__PURE__ */ operandEncoding((out, value) => {
  out.number(OperandRank.Above, value === null ? 0 : 1);
  return true;
});

/** NaN is above even undefined, and only a missing value can be put beyond every rank. */
const RISING: KeyRules = { descending: false, nan: NanPlace.Missing, missing: MissingPlace.Last };
const FALLING: KeyRules = { descending: true, nan: NanPlace.Missing, missing: MissingPlace.First };

function columnOf(items: Snapshot, { get, path, values }: Iteratee, order: unknown): EncodedColumn {
  return {
    valueAt: values ? (row) => values[row] : (row) => get(items.at(row)),
    // eslint-disable-next-line eqeqeq -- as in lodash, ['desc'] counts too
    rules: order == 'desc' ? FALLING : RISING,
    encoding: ENCODING,
    reader: values ? () => valueReader(values) : path && (() => pathReader(items, path)),
    ranksMet: 0,
  };
}

export function sortCollection(
  collection: unknown,
  given: readonly unknown[],
  orders: readonly unknown[],
): unknown[] {
  checkLimit(given.length, KEYS);
  const items = itemsOf(collection);
  if (items.length === 0) return [];
  const columns = [columnOf(items, readIteratee(items, given[0]), orders[0])];
  for (let i = 1; i < given.length; i++)
    columns.push(columnOf(items, readIteratee(items, given[i]), orders[i]));
  // JavaScript can give every order of lodash's, so the plan never asks for a host.
  return sortByPlan(ROUTES, items, columns) as unknown[];
}
