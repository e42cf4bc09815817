import { describe } from '../../engine/common/errors.js';
import { isDate } from '../../engine/common/values.js';
import type { Part } from './part.js';
import { compareExact, Decimal } from './schema/decimal.js';

export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

function compareCodePoints(a: string, b: string): number {
  for (let i = 0; ;) {
    const left = a.codePointAt(i) ?? -1;
    const right = b.codePointAt(i) ?? -1;
    if (left !== right || left < 0) return left - right;
    i += left > 0xffff ? 2 : 1;
  }
}

/** For predicates and for min and max, which pick values rather than order rows. */
export function compareScalars(a: unknown, b: unknown, part: Part): number {
  if (isNumeric(a) && isNumeric(b)) {
    return a < b ? -1 : a > b ? 1 : Number(Number.isNaN(a)) - Number(Number.isNaN(b));
  }
  if ((a instanceof Decimal || isNumeric(a)) && (b instanceof Decimal || isNumeric(b)))
    return compareExact(a, b);
  if (typeof a === 'string' && typeof b === 'string') return compareCodePoints(a, b);
  if (isDate(a) && isDate(b)) return compareScalars(a.getTime(), b.getTime(), part);
  throw part.misfit(
    `needs two numbers, strings or dates, but met ${describe(a)} and ${describe(b)}`,
  );
}
