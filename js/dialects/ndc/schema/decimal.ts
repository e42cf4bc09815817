// Exact numbers for predicates and aggregates. Rows are put in their order by the core.

const NUMERAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const SAFE_DIGITS = 15;
/** Beyond PostgreSQL's numeric, and small enough that a sum can line its terms up. */
const MAX_MAGNITUDE = 200_000;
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

function parse(text: string): Decimal | undefined {
  const [, sign, whole = '', fraction = '', exponent = '0'] = NUMERAL.exec(text) ?? [];
  const all = whole + fraction;
  const first = all.search(/[1-9]/);
  if (first < 0) return all === '' ? undefined : new Decimal(0, '', 0);
  let end = all.length;
  while (all[end - 1] === '0') end--;
  return new Decimal(
    sign === '-' ? -1 : 1,
    all.slice(first, end),
    whole.length - first + Number(exponent),
  );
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

/** A double stands for the digits that it prints as, since it came from JSON. */
export function exactOf(value: string | number | bigint): Exact | undefined {
  const text = String(value);
  if (/^(?:-?\d{1,15}|NaN|-?Infinity)$/.test(text)) return Number(text);
  const decimal = parse(text);
  return decimal && Math.abs(decimal.magnitude) <= MAX_MAGNITUDE ? inOneForm(decimal) : undefined;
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
