import { coreStarts } from '../../engine/bridge/core-starts.js';
import type { Key } from '../../engine/bridge/key.js';
import { type KeyRules, MissingPlace, NanPlace, packRules } from '../../engine/bridge/protocol.js';
import { sortedRows } from '../../engine/bridge/sort-by-keys.js';
import { checkLimit, KEYS } from '../../engine/common/limits.js';
import { WHOLE } from '../../engine/common/page.js';
import type { Snapshot } from '../../engine/common/snapshot.js';
import { headStartOnText, startPlainly } from '../../engine/plain/head-start.js';
import { PlainColumn } from '../../engine/plain/plain-column.js';
import { sparesCore } from '../../engine/plain/short-lists.js';
import { lazyReader, pathReader, valueReader } from '../../engine/reading/readers.js';
import { operandEncoding, OperandRank, type PutNullish } from '../../engine/relational/operand.js';
import { sortRelationalPlainly } from '../../engine/relational/sort-relational-plainly.js';
import { RelationalKey, sortRelational } from '../../engine/relational/sort-relational.js';
import { itemsOf } from './collection.js';
import { type Iteratee, readIteratee } from './read-iteratee.js';

const putNullish: PutNullish = (out, value) => {
  out.number(OperandRank.Above, value === null ? 0 : 1);
  return true;
};
const ENCODING = /* @__PURE__ */ operandEncoding(putNullish);

/** NaN is above even undefined, and only a missing value can be put beyond every rank. */
const RISING: KeyRules = { descending: false, nan: NanPlace.Missing, missing: MissingPlace.Last };
const FALLING: KeyRules = { descending: true, nan: NanPlace.Missing, missing: MissingPlace.First };

function rulesOf(order: unknown): KeyRules {
  // eslint-disable-next-line eqeqeq -- as in lodash, ['desc'] counts too
  return order == 'desc' ? FALLING : RISING;
}

function coreKey(items: Snapshot, { get, path, values }: Iteratee, order: unknown): Key {
  const read = values
    ? valueReader(values)
    : path
      ? pathReader(items, path)
      : lazyReader(items, get);
  return new RelationalKey(read, putNullish, packRules(rulesOf(order)));
}

function valueAt(items: Snapshot, { get, values }: Iteratee, row: number): unknown {
  return values ? values[row] : get(items.at(row));
}

export function sortCollection(
  collection: unknown,
  given: readonly unknown[],
  orders: readonly unknown[],
): unknown[] {
  checkLimit(given.length, KEYS);
  const items = itemsOf(collection);
  const { length } = items;
  if (length === 0) return [];
  const iteratees = [readIteratee(items, given[0])];
  for (let i = 1; i < given.length; i++) iteratees.push(readIteratee(items, given[i]));
  if (length === 1) return [items.at(0)];

  const plainKeys = (rows: number): PlainColumn[] =>
    iteratees.map(
      (iteratee, i) =>
        new PlainColumn(rows, (row) => valueAt(items, iteratee, row), ENCODING, rulesOf(orders[i])),
    );
  const start =
    sparesCore(length) || !coreStarts()
      ? startPlainly(length, plainKeys(length))
      : headStartOnText(length, valueAt(items, iteratees[0], 0), plainKeys);
  if (start) return items.pick(sortRelationalPlainly(length, start.keys, start.run));

  const keys = iteratees.map((iteratee, i) => coreKey(items, iteratee, orders[i]));
  return sortRelational(length, keys, (settled) => sortedRows(items, settled, WHOLE));
}
