import { describe } from '../../engine/common/errors.js';
import { checkLimit, ROWS } from '../../engine/common/limits.js';
import { isArray, isDate } from '../../engine/common/values.js';
import { cached } from './cached.js';
import { compareScalars, isNumeric } from './compare-scalars.js';
import type { Context } from './context.js';
import { jsonIdentity } from './json-identity.js';
import { compilePattern, type Matches } from './like/compile-pattern.js';
import type { Part } from './part.js';
import { Decimal } from './schema/decimal.js';
import { builtInName, type Vocabulary } from './schema/own-names.js';

export type Test = (left: unknown) => boolean;

/**
 * Prepares a test from the right-hand value, once if that is constant. For a value that is of no use
 * to it, the result says what the value must be.
 */
export type Operator = (right: unknown, part: Part, context: Context) => Test | string;

function isNull(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

function ordering(accepts: (sign: number) => boolean): Operator {
  return (right, part) => {
    if (isNull(right)) return () => false;
    if (
      !isNumeric(right) &&
      !(right instanceof Decimal) &&
      typeof right !== 'string' &&
      !isDate(right)
    )
      return 'a number, string or date';
    return (left) => !isNull(left) && accepts(compareScalars(left, right, part));
  };
}

function textual(
  prepare: (right: string, context: Context) => Matches | string,
  needs = 'a string',
): Operator {
  return (right, part, context) => {
    if (isNull(right)) return () => false;
    const matches = typeof right === 'string' ? prepare(right, context) : needs;
    if (typeof matches === 'string') return matches;
    return (left) => {
      if (typeof left === 'string') return matches(left);
      if (isNull(left)) return false;
      throw part.misfit(`needs strings, but met ${describe(left)}`);
    };
  };
}

function substring(method: 'includes' | 'startsWith' | 'endsWith', ignoreCase: boolean): Operator {
  return textual((right) => {
    const part = ignoreCase ? right.toLowerCase() : right;
    return (left) => (ignoreCase ? left.toLowerCase() : left)[method](part);
  });
}

/** A compiled pattern can hold megabytes, and a column can hold a different one in every row. */
const MAX_KEPT_PATTERNS = 256;

function like(pattern: string, { patterns, backtracking }: Context): Matches | string {
  if (patterns.size === MAX_KEPT_PATTERNS && !patterns.has(pattern)) patterns.clear();
  return cached(patterns, pattern, () => compilePattern(pattern, backtracking));
}

function oneOf(values: readonly unknown[]): Test {
  checkLimit(values.length, ROWS);
  const identities = new Set(Array.from(values, jsonIdentity));
  return (left) => identities.has(jsonIdentity(left));
}

const ON_TEXT = {
  contains: substring('includes', false),
  icontains: substring('includes', true),
  starts_with: substring('startsWith', false),
  istarts_with: substring('startsWith', true),
  ends_with: substring('endsWith', false),
  iends_with: substring('endsWith', true),
  like: textual(like, 'a regular expression'),
};

const OPERATORS = {
  eq: (right) => oneOf([right]),
  in: (right) => (isArray(right) ? oneOf(right) : 'an array'),
  gt: ordering((sign) => sign > 0),
  gte: ordering((sign) => sign >= 0),
  lt: ordering((sign) => sign < 0),
  lte: ordering((sign) => sign <= 0),
  ...ON_TEXT,
} satisfies Record<string, Operator>;

const VOCABULARY: Vocabulary<keyof typeof OPERATORS> = {
  field: 'comparison_operators',
  kinds: {
    eq: 'equal',
    in: 'in',
    gt: 'greater_than',
    gte: 'greater_than_or_equal',
    lt: 'less_than',
    lte: 'less_than_or_equal',
    contains: 'contains',
    icontains: 'contains_insensitive',
    starts_with: 'starts_with',
    istarts_with: 'starts_with_insensitive',
    ends_with: 'ends_with',
    iends_with: 'ends_with_insensitive',
    like: 'custom',
  },
};

/** These look at a string as it is written, whatever it represents. */
export function comparesText(operator: Operator): boolean {
  return Object.values(ON_TEXT).includes(operator);
}

export function readOperator(name: Part, scalarType: unknown): Operator {
  return OPERATORS[builtInName(name, scalarType, VOCABULARY)];
}

/** A null array has no items. */
export function itemsOf(value: unknown, part: Part): readonly unknown[] {
  if (isNull(value)) return [];
  if (!isArray(value)) throw part.misfit(`needs an array, but met ${describe(value)}`);
  checkLimit(value.length, ROWS);
  return value;
}

export const ARRAY_CONTAINS: Operator = (right, part) => {
  const isWanted = oneOf([right]);
  return (left) => itemsOf(left, part).some(isWanted);
};
