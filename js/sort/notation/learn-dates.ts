import { partsWriter } from './date-parts.js';
import { type DateSample, DateSampler } from './date-samples.js';
import { eraMeanings, monthMeanings, monthStartMeanings, periodMeanings } from './date-words.js';
import {
  describeNotation,
  digitMeanings,
  digitsOf,
  type Lesson,
  type Part,
  wordsIn,
} from './describe-notation.js';
import { learnZoneNames } from './zone-names.js';

const DATE_FIELDS = ['day', 'month', 'year'];
const TIME_FIELDS = ['hour', 'minute', 'second'];
/** People add a time to a format's dates, in the words of the locale's own clocks. */
const CLOCKS: readonly Intl.DateTimeFormatOptions[] = [
  { dateStyle: 'short', timeStyle: 'medium', hour12: true },
  { hour: 'numeric', hour12: true },
];
/** A month's name can differ with and without a day. */
const MONTH_NAMES: readonly Intl.DateTimeFormatOptions[] = [
  { dateStyle: 'long' },
  { month: 'long' },
];

/** cpp/parse/parse_date.h. The others count years by era or by cycle, or have leap months. */
function calendarCode(calendar: string): string | undefined {
  if (calendar === 'gregory' || calendar === 'iso8601') return 'g';
  if (calendar === 'buddhist') return 'b';
  return /^(?:persian|islamic|indian|coptic|ethio)/.test(calendar) ? 'o' : undefined;
}

const fieldsIn = (parts: readonly Part[], types: readonly string[]): Part[] =>
  parts.filter(({ type }) => types.includes(type));

function orderOf(parts: readonly Part[], isNamed: boolean): string {
  const letters = fieldsIn(parts, DATE_FIELDS).map(({ type }) => type[0]);
  return letters.join('').replace('m', isNamed ? 'M' : 'm');
}

/** A format without a full date in numbers also reads the locale's usual one. */
function ordersOf(own: readonly Part[], usual: readonly Part[], isNamed: boolean): string[] {
  const [order, fallback] = [orderOf(own, isNamed), orderOf(usual, false)];
  if (order.length > 1 && !isNamed) return order.length === 3 ? [order] : [order, fallback];
  // Otherwise 3.2.32 would be the 3rd, at 2.32.
  return fieldsIn(own, TIME_FIELDS).length > 0 ? [order, fallback] : [fallback, order];
}

/** The clock's two characters of the layout, and the word that it has in place of a colon. */
function clockOf(own: readonly Part[], hourCycle: unknown): [code: string, colons: string[]] {
  const fields = fieldsIn(own, TIME_FIELDS);
  const start = fields[0]?.type === 'minute' ? 'm' : hourCycle === 'h24' ? 'k' : 'h';
  if (fields.length < 2) return [start + (fields.length === 1 ? '!' : ':'), []];
  const separators = wordsIn([own[own.indexOf(fields[0]) + 1]], 'literal');
  return separators.includes('.') ? [`${start}.`, []] : [`${start}:`, separators];
}

function separatorsIn(texts: readonly string[]): string[] {
  return texts.flatMap((text) => text.split(/[\s,]+/)).filter((word) => /[^.:/-]/.test(word));
}

/** Undefined for a calendar whose dates cannot be ordered by their numbers. */
export function learnDates(format: Intl.DateTimeFormat): Lesson | undefined {
  const { locale, calendar, numberingSystem, hourCycle } = format.resolvedOptions();
  const code = calendarCode(calendar);
  if (!code) return undefined;
  const sampler = new DateSampler(format);
  const samples = sampler.throughTheYear();
  const inLocale = (shown: Intl.DateTimeFormatOptions, given = samples): DateSample[] => {
    const other = new Intl.DateTimeFormat(locale, {
      ...shown,
      ...sampler.setting,
      numberingSystem,
    });
    const partsAt = partsWriter(other, sampler.setting);
    return given.map((sample) => ({ ...sample, parts: partsAt(sample.time) }));
  };
  const clocks = CLOCKS.flatMap((clock) => inLocale(clock));
  const [[{ parts: own }], [{ parts: usual }]] = [samples, inLocale({}, [samples[0]])];
  const shows = (type: string): boolean => fieldsIn(own, [type]).length > 0;
  const all = samples.flatMap(({ parts }) => parts);

  // A month such as "tháng 11" is a number with a word beside it.
  const digits = digitsOf(numberingSystem);
  const number = new RegExp(`[\\d${digits.join('')}]+`, 'u');
  const months = wordsIn(all, 'month');
  const isNamed = months.some((month) => !number.test(month));
  const besideMonths = isNamed ? [] : months.flatMap((month) => month.split(number));
  // Without a day of the month, a weekday would decide the order.
  const weekdays = shows('day') ? wordsIn(all, 'weekday') : [];
  const others = [...usual, ...clocks.flatMap(({ parts }) => parts)];

  const timed = [...samples, ...clocks];
  const [zones, offsets] = learnZoneNames(
    sampler,
    shows('timeZoneName') ? [...[...samples].reverse(), ...sampler.throughHistory()] : [],
    shows('year'),
  );

  const [clock, colons] = clockOf(own, hourCycle);
  const notation = describeNotation(
    `${code}${clock}${ordersOf(own, usual, isNamed).join(';')};${offsets}`,
    [
      ...monthMeanings(isNamed ? samples : [], weekdays),
      [' ', hourCycle === 'h23' || hourCycle === 'h24' ? wordsIn(all, 'dayPeriod') : []],
      [':', colons],
      ...eraMeanings(wordsIn(all, 'era'), timed),
      [' ', separatorsIn([...wordsIn(all, 'literal', 'era'), ...besideMonths])],
      ...periodMeanings(timed),
      ...zones,
      [' ', separatorsIn(wordsIn(others, 'literal', 'era'))],
      ...monthStartMeanings(
        isNamed ? [...samples, ...MONTH_NAMES.flatMap((shown) => inLocale(shown))] : [],
      ),
      ...digitMeanings(digits),
    ],
  );
  return {
    notation,
    samples: samples.map(({ time }) => format.format(time)),
    areRising: shows('year'),
    hasFullYears: wordsIn(own, 'year').some((year) => Array.from(year).length > 2),
  };
}
