// BSON's order, stated slowly, for native values and the numeric classes of the bson package.

import { Decimal128, Double, Int32, Long } from 'bson';
import { compareByOperator, compareCodePoints, compareLists } from './references.js';

function kindOf(value) {
  if (value === null || value === undefined) return 'null';
  if ([Decimal128, Double, Int32, Long].some((Class) => value instanceof Class)) return 'number';
  if (typeof value !== 'object') return typeof value === 'bigint' ? 'number' : typeof value;
  if (Array.isArray(value)) return 'array';
  if (ArrayBuffer.isView(value)) return 'binary';
  return value instanceof Date ? 'date' : value instanceof RegExp ? 'regex' : 'document';
}

const KINDS = 'null number string document array binary boolean date regex'.split(' ');
const compareKinds = (a, b) => KINDS.indexOf(kindOf(a)) - KINDS.indexOf(kindOf(b));

/** [NaN, -Infinity, finite or Infinity as 0 to 3, numerator, denominator] */
function asFraction(value) {
  const text = String(value);
  const special = ['NaN', '-Infinity', 'finite', 'Infinity'].indexOf(text);
  if (special >= 0) return [special, 0n, 1n];
  if (typeof value === 'number' || value instanceof Double) {
    let [scaled, denominator] = [Number(value), 1n];
    for (; !Number.isInteger(scaled); scaled *= 2) denominator *= 2n;
    return [2, BigInt(scaled), denominator];
  }
  const [, whole, fraction = '', exponent = 0] = /^(-?\d+)(?:\.(\d+))?(?:E(.+))?$/.exec(text);
  const power = BigInt(exponent - fraction.length);
  const digits = BigInt(whole + fraction);
  return power < 0 ? [2, digits, 10n ** -power] : [2, digits * 10n ** power, 1n];
}

const storedFields = (document) =>
  Object.entries(document).filter(([, value]) => value !== undefined);

export function compareBson(a, b, compareStrings = compareCodePoints) {
  const inner = (x, y) => compareBson(x, y, compareStrings);
  if (compareKinds(a, b)) return compareKinds(a, b);
  switch (kindOf(a)) {
    case 'null':
      return 0;
    case 'number': {
      const [x, y] = [a, b].map(asFraction);
      return x[0] - y[0] || compareByOperator(x[1] * y[2], y[1] * x[2]);
    }
    case 'string':
      return compareStrings(a, b);
    case 'document':
      return compareLists(
        storedFields(a),
        storedFields(b),
        (x, y) => compareKinds(x[1], y[1]) || compareCodePoints(x[0], y[0]) || inner(x[1], y[1]),
      );
    case 'array':
      return compareLists(a, b, inner);
    case 'binary':
      return a.length - b.length || compareLists(a, b);
    case 'regex':
      return compareCodePoints(a.source, b.source) || compareCodePoints(a.flags, b.flags);
    default:
      return compareByOperator(a, b);
  }
}
