import type { Key } from '../../engine/bridge/key.js';
import { MissingPlace, NanPlace, packRules } from '../../engine/bridge/protocol.js';
import { sortedRows } from '../../engine/bridge/sort-by-keys.js';
import { checkLimit, KEYS } from '../../engine/common/limits.js';
import { WHOLE } from '../../engine/common/page.js';
import { OperandRank, type PutNullish } from '../../engine/relational/operand.js';
import { RelationalKey, sortRelational } from '../../engine/relational/sort-relational.js';
import { itemsOf } from './collection.js';
import { readIteratee } from './read-iteratee.js';

const putNullish: PutNullish = (out, value) => {
  out.number(OperandRank.Above, value === null ? 0 : 1);
  return true;
};

/** NaN is above even undefined, and only a missing value can be put beyond every rank. */
function rulesOf(order: unknown): number {
  // eslint-disable-next-line eqeqeq -- as in lodash, ['desc'] counts too
  const descending = order == 'desc';
  const missing = descending ? MissingPlace.First : MissingPlace.Last;
  return packRules({ descending, nan: NanPlace.Missing, missing });
}

export function sortCollection(
  collection: unknown,
  iteratees: readonly unknown[],
  orders: readonly unknown[],
): unknown[] {
  checkLimit(iteratees.length, KEYS);
  const items = itemsOf(collection);
  if (items.length === 0) return [];
  const keys: Key[] = [];
  for (let i = 0; i < Math.max(iteratees.length, 1); i++)
    keys.push(new RelationalKey(readIteratee(items, iteratees[i]), putNullish, rulesOf(orders[i])));
  return sortRelational(items.length, keys, (given) => sortedRows(items, given, WHOLE));
}
