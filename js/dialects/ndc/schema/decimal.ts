// Exact numbers for predicates and aggregates. The core reads their text, and puts rows in their order.

import { TextFormat } from '../../../engine/bridge/protocol.js';
import { readNumeral } from '../../../engine/extras/read-numeral.js';

const SAFE_DIGITS = 15;
/** Two means that differ within this many digits are told apart, and equal ones always tie. */
const MEAN_DIGITS = 100;

/** `0.digits` times ten to the `magnitude`. The digits neither start nor end with 0. */
export class Decimal {
  constructor(
    readonly sign: number,
    readonly digits: string,
    readonly magnitude: number,
  ) {}

  toString(): string {
    return `${this.sign < 0 ? '-' : ''}0.${this.digits}e${this.magnitude}`;
  }
}

/** Each value has one form: a number if it is a small integer or not finite, or else a Decimal. */
export type Exact = number | Decimal;

function parse(text: string, format = TextFormat.PlainNumber): Decimal | undefined {
  const numeral = readNumeral(text, format);
  return numeral && new Decimal(numeral.sign, numeral.digits, numeral.magnitude);
}

function asDecimal(value: Exact | bigint): Decimal | undefined {
  return value instanceof Decimal ? value : parse(String(value));
}

function inOneForm(decimal: Decimal): Exact {
  const { digits, magnitude } = decimal;
  return magnitude <= SAFE_DIGITS && digits.length <= magnitude
    ? Number(decimal.toString())
    : decimal;
}

export function exactOf(text: string, format: TextFormat): Exact | undefined {
  const decimal = parse(text, format);
  return decimal && inOneForm(decimal);
}

/** One of the two is a Decimal. NaN is highest, as in the order of rows. */
export function compareExact(left: Exact | bigint, right: Exact | bigint): number {
  const [a, b] = [asDecimal(left), asDecimal(right)];
  if (!a || !b) return a ? (right === -Infinity ? 1 : -1) : left === -Infinity ? -1 : 1;
  const byDigits = a.digits < b.digits ? -1 : Number(a.digits > b.digits);
  return a.sign - b.sign || a.sign * (a.magnitude - b.magnitude || byDigits);
}

/** The sum of the values over a positive integer. */
export function exactQuotient(values: readonly Exact[], divisor: number): Exact {
  const terms: Decimal[] = [];
  let notFinite = 0;
  for (const value of values) {
    const term = asDecimal(value);
    if (term) terms.push(term);
    else notFinite += Number(value);
  }
  if (notFinite !== 0) return notFinite;

  const exponentOf = ({ digits, magnitude }: Decimal): number => magnitude - digits.length;
  const exponent = terms.reduce((least, term) => Math.min(least, exponentOf(term)), 0);
  let total = 0n;
  for (const term of terms)
    total += BigInt(term.sign) * BigInt(term.digits) * 10n ** BigInt(exponentOf(term) - exponent);
  const extra = divisor === 1 ? 0 : 2 * MEAN_DIGITS;
  const quotient = (total * 10n ** BigInt(extra)) / BigInt(divisor);
  return inOneForm(parse(`${quotient}e${exponent - extra}`) as Decimal);
}

export function exactMean(values: readonly Exact[]): Exact {
  const mean = exactQuotient(values, values.length);
  if (typeof mean === 'number') return mean;
  const cut = new Decimal(mean.sign, mean.digits.slice(0, MEAN_DIGITS), mean.magnitude);
  return inOneForm(parse(cut.toString()) as Decimal);
}
