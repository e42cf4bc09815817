import { codedError, mustBe } from './errors.js';
import { checkLimit, ROWS } from './limits.js';
import { isArray, isIterable, isObject } from './values.js';

export function isOrdinaryArray(value: unknown): value is readonly unknown[] {
  return isArray(value) && value.constructor === Array;
}

/**
 * Every sort works on a private copy, so that a predicate or getter that changes the collection
 * cannot lose or double a row.
 */
export function copyRows<Row>(rows: Iterable<Row> | ArrayLike<Row>, name: string): Row[] {
  const { length } = (rows as Partial<ArrayLike<Row>> | null | undefined) ?? {};
  const hasLength = typeof length === 'number' && length >= 0;
  if (hasLength) checkLimit(length, ROWS);
  if (isOrdinaryArray(rows)) return rows.slice() as Row[];

  if (isIterable(rows)) {
    const copy: Row[] = [];
    for (const row of rows) checkLimit(copy.push(row), ROWS);
    return copy;
  }
  if (hasLength && isObject(rows)) return Array.from(rows as ArrayLike<Row>);
  throw codedError(
    TypeError,
    'INVALID_INPUT',
    mustBe(name, 'an array, array-like or iterable', rows),
  );
}
