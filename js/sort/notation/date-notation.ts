import { describeNotation, digitMeanings, SPACES, wordsIn } from './describe-notation.js';

/** Han numerals are no decimal digits to Unicode. */
const DIGITS = /^[\p{Nd}\u3007\u4e00\u4e8c\u4e09\u56db\u4e94\u516d\u4e03\u516b\u4e5d]+$/u;
const FIELDS = ['day', 'month', 'year'];
/** Some languages have several words for each half of the day. */
const MORNING_HOURS = [0, 6, 10];
const EVENING_HOURS = [12, 16, 20];
const CLOCKS: readonly Intl.DateTimeFormatOptions[] = [
  { dateStyle: 'short', timeStyle: 'medium' },
  { hour: 'numeric' },
];

/** cpp/parse/parse_date.h. The others count years by era or by cycle, or have leap months. */
function calendarCode(calendar: string): string | undefined {
  if (calendar === 'gregory' || calendar === 'iso8601') return 'g';
  if (calendar === 'buddhist') return 'b';
  return /^(?:persian|islamic|indian|coptic|ethio)/.test(calendar) ? 'o' : undefined;
}

/** Undefined if the parts show fewer than two fields of a date, or a month by its name. */
function orderOf(parts: readonly Intl.DateTimeFormatPart[]): string | undefined {
  const fields = parts.filter(({ type }) => FIELDS.includes(type));
  const isNumeric = fields.length > 1 && fields.every(({ value }) => DIGITS.test(value));
  return isNumeric ? fields.map(({ type }) => type[0]).join('') : undefined;
}

/** Undefined for a calendar whose dates cannot be ordered by their numbers. */
export function dateNotation(format: Intl.DateTimeFormat): string | undefined {
  const { locale, calendar, numberingSystem } = format.resolvedOptions();
  const code = calendarCode(calendar);
  if (!code) return undefined;
  const partsAt = (
    hours: readonly number[],
    shown: Intl.DateTimeFormatOptions,
  ): Intl.DateTimeFormatPart[] => {
    const sample = new Intl.DateTimeFormat(locale, {
      calendar,
      ...shown,
      numberingSystem,
      timeZone: 'UTC',
    });
    return hours.flatMap((hour) => sample.formatToParts(Date.UTC(2001, 1, 3, hour)));
  };
  const [own, usual] = [format.formatToParts(0), partsAt([0], {})];
  const [morning, evening] = [MORNING_HOURS, EVENING_HOURS].map((hours) =>
    CLOCKS.flatMap((clock) => partsAt(hours, { ...clock, hour12: true })),
  );
  const order = orderOf(own) ?? orderOf(usual) ?? 'ymd';
  const separators = wordsIn([...own, ...usual, ...morning], 'literal', 'era')
    .flatMap((literal) => literal.split(/[\s,]+/))
    .filter((word) => /[^.:/-]/.test(word));
  return describeNotation(code + order, [
    ['<', [...wordsIn(morning, 'dayPeriod'), 'AM', 'am']],
    ['>', [...wordsIn(evening, 'dayPeriod'), 'PM', 'pm']],
    [' ', SPACES],
    [' ', separators],
    ...digitMeanings(numberingSystem),
  ]);
}
