import { LANGUAGES } from './date-readings.js';
import { sampleOf } from './detect-reading.js';
import { PLACEHOLDER, type Scalar } from './unreadable.js';

const MAX_VALUE_LENGTH = 50;

/** A number that starts a word. In INV-010 or scan2.pdf it is part of a name. */
const NUMBER = /(?:^|[\s\p{Sc}<>=~≈≤≥±(])[+−.-]?\p{Nd}/u;
const PERIOD_OR_VERSION = /^(?:[QH][1-4]\b|FY\d|[CK]?W\d\d?\b|v\d+\.\d)/i;
const RELATIVE_TIME = /^(?:yesterday|today|tomorrow|just now|(?:last|next) \w+|an? .* ago)$/i;
const HEXADECIMAL_ID = /^(?=.*[a-f])[\da-f]{7}[\da-f-]*$/i;

let calendarWords: Set<string> | undefined;

function namesIn(locale: string, field: 'month' | 'weekday'): string[] {
  return ['long', 'short'].flatMap((length) => {
    const format = new Intl.DateTimeFormat(locale, { [field]: length });
    // A step of 30 days meets every month and every weekday.
    return Array.from({ length: 12 }, (_, i) => format.format(new Date(2031, 0, 15 + 30 * i)));
  });
}

/** The name of a month or a weekday, alone or as in Dec-25. */
function isCalendarWord(text: string): boolean {
  const wordOf = (name: string): string => name.toLowerCase().replace(/[./-]+\d*$/, '');
  calendarWords ??= new Set(
    Object.keys(LANGUAGES)
      .flatMap((locale) => [...namesIn(locale, 'month'), ...namesIn(locale, 'weekday')])
      .map(wordOf)
      .filter((word) => !/^[a-z]{2}$/.test(word)),
  );
  return calendarWords.has(wordOf(text));
}

function looksLikeValue(text: string): boolean {
  if (text.length > MAX_VALUE_LENGTH || HEXADECIMAL_ID.test(text)) return false;
  return (
    [NUMBER, PERIOD_OR_VERSION, RELATIVE_TIME].some((pattern) => pattern.test(text)) ||
    isCalendarWord(text)
  );
}

/** A cell to quote, if half of the different cells look like values, whose order is not their text's. */
export function valueLikeCell(cells: readonly Scalar[]): string | undefined {
  const texts = [...new Set(sampleOf(cells).map(String))].filter((text) => !PLACEHOLDER.test(text));
  const values = texts.filter(looksLikeValue);
  return values.length > 1 && values.length * 2 >= texts.length ? values[0] : undefined;
}
