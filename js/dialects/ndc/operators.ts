import { describe } from '../../engine/common/errors.js';
import { checkLimit, ROWS } from '../../engine/common/limits.js';
import { isArray, isDate } from '../../engine/common/values.js';
import { compareScalars, isNumeric } from './compare-scalars.js';
import { jsonIdentity } from './json-identity.js';
import type { Part } from './part.js';

export type Test = (left: unknown) => boolean;

/** Prepares a test from the right-hand value, once if that is constant. Undefined if it is of no use to the operator. */
export interface Operator {
  readonly needs: string;
  readonly prepare: (right: unknown, part: Part) => Test | undefined;
}

function isNull(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

function ordering(accepts: (sign: number) => boolean): Operator {
  return {
    needs: 'a number, string or date',
    prepare(right, part) {
      if (isNull(right)) return () => false;
      if (!isNumeric(right) && typeof right !== 'string' && !isDate(right)) return undefined;
      return (left) => !isNull(left) && accepts(compareScalars(left, right, part));
    },
  };
}

function textual(
  prepare: (right: string) => ((left: string) => boolean) | undefined,
  needs = 'a string',
): Operator {
  return {
    needs,
    prepare(right, part) {
      if (isNull(right)) return () => false;
      const test = typeof right === 'string' ? prepare(right) : undefined;
      return (
        test &&
        ((left) => {
          if (typeof left === 'string') return test(left);
          if (isNull(left)) return false;
          throw part.misfit(`needs strings, but met ${describe(left)}`);
        })
      );
    },
  };
}

function substring(method: 'includes' | 'startsWith' | 'endsWith', ignoreCase: boolean): Operator {
  return textual((right) => {
    const part = ignoreCase ? right.toLowerCase() : right;
    return (left) => (ignoreCase ? left.toLowerCase() : left)[method](part);
  });
}

/** Rust's patterns go by code point and start with their flags, and allow escapes that `u` refuses. */
function toRegExp(pattern: string): RegExp | undefined {
  const [prefix, flags] = /^\(\?([ims]+)\)/.exec(pattern) ?? ['', ''];
  for (const unicode of ['u', '']) {
    try {
      return new RegExp(pattern.slice(prefix.length), flags + unicode);
    } catch {
      continue;
    }
  }
  return undefined;
}

function oneOf(values: readonly unknown[]): Test {
  checkLimit(values.length, ROWS);
  const identities = new Set(Array.from(values, jsonIdentity));
  return (left) => identities.has(jsonIdentity(left));
}

const OPERATORS = {
  eq: { needs: 'a value', prepare: (right) => oneOf([right]) },
  in: { needs: 'an array', prepare: (right) => (isArray(right) ? oneOf(right) : undefined) },
  gt: ordering((sign) => sign > 0),
  gte: ordering((sign) => sign >= 0),
  lt: ordering((sign) => sign < 0),
  lte: ordering((sign) => sign <= 0),
  contains: substring('includes', false),
  icontains: substring('includes', true),
  starts_with: substring('startsWith', false),
  istarts_with: substring('startsWith', true),
  ends_with: substring('endsWith', false),
  iends_with: substring('endsWith', true),
  like: textual((right) => {
    const pattern = toRegExp(right);
    return pattern && ((left) => pattern.test(left));
  }, 'a regular expression'),
} satisfies Record<string, Operator>;

export function readOperator(name: Part): Operator {
  return OPERATORS[name.choice(...(Object.keys(OPERATORS) as (keyof typeof OPERATORS)[]))];
}

/** A null array has no items. */
export function itemsOf(value: unknown, part: Part): readonly unknown[] {
  if (isNull(value)) return [];
  if (!isArray(value)) throw part.misfit(`needs an array, but met ${describe(value)}`);
  checkLimit(value.length, ROWS);
  return value;
}

export const ARRAY_CONTAINS: Operator = {
  needs: 'a value',
  prepare(right, part) {
    const isWanted = oneOf([right]);
    return (left) => itemsOf(left, part).some(isWanted);
  },
};
