import type { KeyOptions } from 'orderby-wasm';

/** One way to order a column's cells. Whatever acts on a cell comes with its source, for snippets. */
export interface Reading {
  readonly label: string;
  readonly isNumeric?: boolean;
  readonly as?: { readonly value: KeyOptions<unknown>['as']; readonly source: string };
  /** For what `as` does not read. */
  readonly parse?: { readonly value: (text: string) => number; readonly source: string };
  readonly collation?: 'caseless';
}

const numbers = (example: string, locale: string): Reading => ({
  label: `numbers like ${example}`,
  isNumeric: true,
  as: { value: new Intl.NumberFormat(locale), source: `new Intl.NumberFormat('${locale}')` },
});

const dates = (order: string, locale: string): Reading => ({
  label: `dates as ${order}`,
  as: { value: new Intl.DateTimeFormat(locale), source: `new Intl.DateTimeFormat('${locale}')` },
});

const namedMonths = (example: string, dateStyle: 'medium' | 'full'): Reading => ({
  label: `dates like ${example}`,
  as: {
    value: new Intl.DateTimeFormat('en', { dateStyle }),
    source: `new Intl.DateTimeFormat('en', { dateStyle: '${dateStyle}' })`,
  },
});

const readings = {
  /** The only one that a template's orderBy can follow. */
  plain: { label: 'text' },
  number: {
    label: 'numbers like 1234.5',
    isNumeric: true,
    as: { value: 'number', source: `'number'` },
  },
  decimalPoint: numbers('1,234.5', 'en'),
  decimalComma: numbers('1.234,5', 'de'),
  apostrophes: numbers('1’234.5', 'de-CH'),
  compact: {
    label: 'numbers like 4.1M',
    isNumeric: true,
    as: {
      value: new Intl.NumberFormat('en', { notation: 'compact' }),
      source: `new Intl.NumberFormat('en', { notation: 'compact' })`,
    },
  },
  bytes: { label: 'sizes like 410 kB', isNumeric: true, as: { value: 'bytes', source: `'bytes'` } },
  duration: {
    label: 'durations like 1:04:10 or 1h 5m',
    isNumeric: true,
    as: { value: 'duration', source: `'duration'` },
  },
  unit: {
    label: 'numbers with another unit',
    isNumeric: true,
    parse: { value: parseFloat, source: 'parseFloat' },
  },
  isoDate: { label: 'dates like 2031-12-24', as: { value: 'date', source: `'date'` } },
  dayFirst: dates('day/month/year', 'en-GB'),
  monthFirst: dates('month/day/year', 'en-US'),
  yearFirst: dates('year/month/day', 'ja'),
  shortMonth: namedMonths('24 Dec 2031', 'medium'),
  longMonth: namedMonths('24 December 2031', 'full'),
  monthName: {
    label: 'other dates in English',
    parse: { value: Date.parse, source: 'Date.parse' },
  },
  /** Natural order would take the digits in hexadecimal text for numbers. */
  objectId: { label: 'ObjectIds', collation: 'caseless' },
  /** orderBy would compare lists as text, and put bigints before all other numbers. */
  value: { label: 'values' },
} satisfies Record<string, Reading>;

export type ReadingName = keyof typeof readings;
export const READINGS: Readonly<Record<ReadingName, Reading>> = readings;
