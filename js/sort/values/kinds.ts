// Recognises the classes that a conversion to a primitive would misorder, by their shape alone.

import { type Fields, isArray } from '../../engine/common/values.js';
import { familyOf, temporalType } from './own-order.js';

export const enum Kind {
  /** Goes by what `valueOf` or `toString` gives. */
  Converted,
  List,
  /** Of decimal.js and Prisma, of bignumber.js and of big.js, whose digits are public. */
  DecimalJs,
  BigNumber,
  BigJs,
  /** Any other number, whose text is its exact value. */
  Numeral,
  Instant,
  OwnOrder,
}

const NUMERAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,16})?$/i;
const NOT_FINITE = /^(?:NaN|[+-]?Infinity)$/;
const CONVERSIONS = ['toNumber', 'toBigInt', 'toDouble', 'getValue'];
const PRODUCTS = ['multiply', 'mul', 'times'];

function hasAny(value: Fields, methods: readonly string[]): boolean {
  return methods.some((name) => typeof value[name] === 'function');
}

/** js-big-decimal has its text only in `getValue`. */
function textOf(value: Fields): string {
  const name: string = value.toString === Object.prototype.toString ? 'getValue' : 'toString';
  const method = value[name];
  return typeof method === 'function' ? String(method.call(value)) : '';
}

/** The digits of a Kind.Numeral, or else the nearest double: a class may also hold fractions. */
export function numeralOf(value: Fields): string | number {
  const text = textOf(value);
  if (NUMERAL.test(text)) return text;
  const { toNumber } = value;
  return Number(
    NOT_FINITE.test(text) || typeof toNumber !== 'function' ? text : toNumber.call(value),
  );
}

/** A version such as 1.10 has an order and a numeral's text too, but it cannot be multiplied. */
function isNumberClass(value: Fields, ordersItself: boolean): boolean {
  const isJsbi = isArray(value) && typeof (value as Fields).sign === 'boolean';
  const signs = Number(hasAny(value, CONVERSIONS)) + Number(hasAny(value, PRODUCTS));
  if (!isJsbi && value._bsontype !== 'Decimal128' && signs < (ordersItself ? 2 : 1)) return false;
  const text = textOf(value);
  return NUMERAL.test(text) || NOT_FINITE.test(text);
}

function decimalKind(value: Fields): Kind | undefined {
  if (!('s' in value && 'e' in value)) return undefined;
  const tag = (value as Record<symbol, unknown>)[Symbol.toStringTag];
  if (tag === 'Decimal' && 'd' in value) return Kind.DecimalJs;
  if (value._isBigNumber === true && 'c' in value) return Kind.BigNumber;
  const isBigJs = isArray(value.c) && hasAny(value, ['cmp']) && 'DP' in Object(value.constructor);
  return isBigJs ? Kind.BigJs : undefined;
}

/** For an object whose `valueOf` gives no number. */
export function kindOf(value: Fields): Kind {
  const type = temporalType(value);
  if (type === 'Temporal.Instant' || type === 'Temporal.ZonedDateTime') return Kind.Instant;
  const decimal = decimalKind(value);
  if (decimal !== undefined) return decimal;
  const ordersItself = familyOf(value) !== undefined;
  if (isNumberClass(value, ordersItself)) return Kind.Numeral;
  if (ordersItself) return Kind.OwnOrder;
  const isList = isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
  return isList ? Kind.List : Kind.Converted;
}

export function isConverted(value: Fields): boolean {
  return kindOf(value) === Kind.Converted;
}
