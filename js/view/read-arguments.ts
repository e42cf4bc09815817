import { codedError, mustBe } from '../engine/common/errors.js';
import { checkLimit } from '../engine/common/limits.js';
import { invalidOption } from '../engine/common/options.js';
import { isOrdinaryArray, snapshotOf } from '../engine/common/snapshot.js';
import { type Fields, isIterable, isObject } from '../engine/common/values.js';
import type { KeyPlan } from '../sort/key-plan.js';
import { readDefaults } from '../sort/order.js';
import { readKeys } from '../sort/read-keys.js';
import { type Filter, VIEW_ROWS } from './table.js';

/** The plans outlive the call, so they get their own copies of its lists. */
export function readPlans(keys: unknown, options: Fields): KeyPlan[] {
  return readKeys(keys, readDefaults(options)).map(({ order, ...plan }) => ({
    ...plan,
    order: { ...order, listed: [...order.listed], missing: [...order.missing] },
  }));
}

export function readFilter(name: string, filter: unknown): Filter {
  if (filter === undefined || filter === null) return undefined;
  if (typeof filter !== 'function') throw invalidOption(name, 'a function or null', filter);
  return filter as Filter;
}

/** A private copy of whatever `sort` takes as rows. */
export function readRows(rows: Iterable<unknown> | ArrayLike<unknown>): unknown[] {
  if (!isOrdinaryArray(rows)) return snapshotOf(rows, 'rows', VIEW_ROWS).toArray();
  checkLimit(rows.length, VIEW_ROWS);
  // The engine's own copy takes a tenth of the time of changing one row.
  return rows.length === 1 ? [rows[0]] : rows.slice();
}

/** One row with a `length`, or one id that is a string, must not pass for many. */
export function readBatch(items: unknown, name: string): unknown[] {
  if (isObject(items) && isIterable(items)) return readRows(items);
  throw codedError(TypeError, 'INVALID_INPUT', mustBe(name, 'an array or another iterable', items));
}

/** As an array's `at` and `slice` read an index: a negative one counts from the end. */
export function readIndex(index: unknown, size: number): number {
  const whole = Math.trunc(index as number) || 0;
  return whole < 0 ? size + whole : whole;
}
