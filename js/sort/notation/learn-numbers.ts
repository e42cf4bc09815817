import { Word } from '../../engine/bridge/protocol.js';
import { fromEscapes } from '../../engine/common/from-escapes.js';
import { currencyMeanings } from './currency-signs.js';
import {
  describeNotation,
  digitMeanings,
  digitsOf,
  formsOf,
  type Lesson,
  type Meanings,
  type Part,
  word,
  wordsIn,
} from './describe-notation.js';
import { sizeMeanings } from './size-units.js';

const APOSTROPHES = /* @__PURE__ */ fromEscapes(`\\u2019'`);
/** The name of a currency or a unit changes with the amount. These meet every plural rule. */
const AMOUNTS = [0, 0.1, 0.2, 0.5, 1, 1.1, 1.5, 2, 3, 4, 5, 6, 7, 10, 11, 12, 20, 21, 22, 100];
/** None of these is rounded up to ten. */
const MANTISSAS = [1, 1.1, 1.2, 1.5, 2, 2.1, 3, 5, 6, 8];
/** Japanese has a word for 10¹⁶. */
const MAX_EXPONENT = 19;

interface Sample {
  readonly amount: number;
  readonly parts: readonly Part[];
}

/** From the least up. */
function amountsFor({ notation }: Intl.ResolvedNumberFormatOptions): number[] {
  if (notation !== 'compact') return [...AMOUNTS, 101, 102, 1e3, 1e5, 1e6];
  const powers = Array.from({ length: MAX_EXPONENT - 2 }, (_, i) => 10 ** (i + 3));
  return [...AMOUNTS, ...powers.flatMap((power) => MANTISSAS.map((digits) => digits * power))];
}

const integerOf = (parts: readonly Part[]): string =>
  parts.map(({ type, value }) => (type === 'integer' ? value : '')).join('');

/** The scale's word alone, and with the unit after it: in 1BB, the last B is for bytes. */
function scaleMeaning({ amount, parts }: Sample, zero: string): Meanings[number] {
  const integer = Array.from(integerOf(parts));
  while (integer[0] === zero) integer.shift();
  const exponent = amount.toFixed().length - Math.max(integer.length, 1);
  const rest = parts.slice(parts.findIndex(({ type }) => type === 'compact'));
  const withUnit = rest.at(-1)?.type === 'unit' && integerOf(rest) === '' ? rest : [];
  return [
    word(integer.length === 0 ? Word.LoneScale : Word.Scale, exponent),
    [rest[0].value, withUnit.map(({ value }) => value).join('')].flatMap(formsOf),
  ];
}

function wordMeanings(
  samples: readonly Sample[],
  infinite: readonly Part[],
  zero: string,
  unit: number,
): Meanings {
  const all = [...samples.flatMap(({ parts }) => parts), ...infinite];
  const isScaled = ({ parts }: Sample): boolean => parts.some(({ type }) => type === 'compact');
  const lone = samples.filter(({ parts }) => integerOf(parts) === '');
  return [
    ...lone
      .filter((sample) => !isScaled(sample) && sample.amount <= 2)
      .map(({ amount, parts }) => [word(Word.Amount, amount), wordsIn(parts, 'unit')] as const),
    [word(Word.Unit, unit), wordsIn(all, 'unit')],
    ['$', wordsIn(all, 'currency', 'percentSign')],
    ...[...lone, ...samples].filter(isScaled).map((sample) => scaleMeaning(sample, zero)),
    ['$', wordsIn(all, 'literal').filter((literal) => /\p{L}/u.test(literal))],
    ['e', wordsIn(all, 'exponentSeparator')],
    [word(Word.Infinity), wordsIn(all, 'infinity')],
  ];
}

export function learnNumbers(format: Intl.NumberFormat): Lesson {
  const own = format.resolvedOptions();
  const { locale, numberingSystem, style, currency, unit } = own;
  // The format itself may show no groups or no fraction, and money can have other separators.
  const options = { numberingSystem, style, currency, unit, minimumFractionDigits: 1 };
  const usual = new Intl.NumberFormat(locale, options).formatToParts(-12345678.5);
  const [point] = wordsIn(usual, 'decimal');
  const [group = ''] = wordsIn(usual, 'group');
  const digits = digitsOf(numberingSystem);

  const amounts = amountsFor(own);
  const valueOf = (amount: number): number => (style === 'percent' ? amount / 100 : amount);
  const samples = amounts.map((amount) => ({
    amount,
    parts: format.formatToParts(valueOf(amount)),
  }));
  const [power, sizes] = sizeMeanings(own, AMOUNTS);
  const notation = describeNotation(String(power), [
    ['.', [point]],
    [',', group !== '' && APOSTROPHES.includes(group) ? APOSTROPHES : [group]],
    // The locale's other separator would be a guess, but digits of another script come with Latin ones.
    ['?', /[.,]/.test(point) ? '.,' : ''],
    ...wordMeanings(samples, format.formatToParts(Infinity), digits[0], power),
    ...sizes,
    ['-', wordsIn(usual, 'minusSign')],
    ...currencyMeanings(),
    ...digitMeanings(digits),
  ]);
  const signed = own.signDisplay === 'never' ? amounts : [-1e6, -5, ...amounts];
  return {
    notation,
    samples: signed.map((amount) => format.format(valueOf(amount))),
    areRising: true,
  };
}
