// AngularTS's operators, which forgive undefined where JavaScript's give NaN.

import { isObject } from '../common/values.js';

export type Evaluate = (item: unknown) => unknown;

function add(left: unknown, right: unknown): unknown {
  if (left === undefined || isObject(left)) return right;
  if (right === undefined || isObject(right)) return left;
  if (typeof left === 'number' && typeof right === 'number') return left + right;
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- objects have returned above
  return String(left) + String(right);
}

function numberOrZero(value: unknown): number {
  return value === undefined ? 0 : Number(value);
}

export const UNARY: Readonly<Record<string, (operand: Evaluate) => Evaluate>> = {
  '+': (operand) => (item) => numberOrZero(operand(item)),
  '-': (operand) => (item) => -numberOrZero(operand(item)),
  '!': (operand) => (item) => !operand(item),
};

/* eslint-disable eqeqeq, @typescript-eslint/prefer-nullish-coalescing -- these are the operators */
export const BINARY: Readonly<Record<string, (left: Evaluate, right: Evaluate) => Evaluate>> = {
  '+': (left, right) => (item) => add(left(item), right(item)),
  '-': (left, right) => (item) => numberOrZero(left(item)) - numberOrZero(right(item)),
  '*': (left, right) => (item) => Number(left(item)) * Number(right(item)),
  '/': (left, right) => (item) => Number(left(item)) / Number(right(item)),
  '%': (left, right) => (item) => Number(left(item)) % Number(right(item)),
  '==': (left, right) => (item) => left(item) == right(item),
  '!=': (left, right) => (item) => left(item) != right(item),
  '===': (left, right) => (item) => left(item) === right(item),
  '!==': (left, right) => (item) => left(item) !== right(item),
  '<': (left, right) => (item) => (left(item) as number) < (right(item) as number),
  '>': (left, right) => (item) => (left(item) as number) > (right(item) as number),
  '<=': (left, right) => (item) => (left(item) as number) <= (right(item) as number),
  '>=': (left, right) => (item) => (left(item) as number) >= (right(item) as number),
  '&&': (left, right) => (item) => left(item) && right(item),
  '||': (left, right) => (item) => left(item) || right(item),
  '??': (left, right) => (item) => left(item) ?? right(item),
};
