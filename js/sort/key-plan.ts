import type { ReadBlock } from '../engine/bridge/block.js';
import { type Key, valueKey } from '../engine/bridge/key.js';
import type { Compare } from '../engine/collation/rank-by-comparator.js';
import type { Snapshot } from '../engine/common/snapshot.js';
import { eagerReader, type Getter, valueReader } from '../engine/reading/readers.js';
import { valuesOfSuspect } from './mistakes.js';
import { keyFor, labelsOf, type Order, rulesOf } from './order.js';
import { readerOf } from './paths/resolve-path.js';
import type { Spelling } from './paths/spellings.js';
import { putCompared } from './values/encoding.js';

/** A key that has been checked, and has met no rows yet. */
export interface KeyPlan {
  readonly order: Order;
  /** Its place among the call's keys. */
  readonly index: number;
  readonly plain: Spelling;
  /** As it was written, if it was a string. Only that can have other spellings. */
  readonly path: string | undefined;
  readonly get: Getter | undefined;
  readonly compare: Compare<unknown> | undefined;
}

export function plannedReader(
  { get, index }: KeyPlan,
  rows: Snapshot,
  spelling: Spelling,
): ReadBlock {
  if (get === undefined) return readerOf(rows, spelling);
  return get.length === 2 ? valueReader(valuesOfSuspect(rows, get)) : eagerReader(rows, get, index);
}

export function plannedKey(
  { order, compare }: KeyPlan,
  read: ReadBlock,
  { descending }: Spelling,
): Key {
  if (compare === undefined) return keyFor(read, order, descending);
  return valueKey(
    labelsOf(order)?.replacing(read) ?? read,
    putCompared(compare),
    rulesOf(order, descending),
  );
}
