import { formatted, named, type Reading } from './reading.js';

/** Those whose names of months are tried. */
export const LANGUAGES = {
  en: 'English',
  de: 'German',
  fr: 'French',
  es: 'Spanish',
  it: 'Italian',
  pt: 'Portuguese',
  nl: 'Dutch',
  sv: 'Swedish',
  da: 'Danish',
  pl: 'Polish',
  cs: 'Czech',
  tr: 'Turkish',
  ru: 'Russian',
  zh: 'Chinese or Japanese',
  ko: 'Korean',
};

/** A format reads what it writes, so each language needs several. */
const STYLES = {
  day: ['dates with named months', { day: 'numeric', month: 'short', year: 'numeric' }],
  fullDay: ['dates written in full', { dateStyle: 'full' }],
  month: ['named months with a year', { month: 'long', year: 'numeric' }],
} as const;

export type WordedName = `${keyof typeof LANGUAGES} ${keyof typeof STYLES}`;

function dates(label: string, locale: string, options?: Record<string, string>): Reading {
  return { label, as: formatted('DateTimeFormat', locale, options) };
}

export const WORDED_READINGS = Object.fromEntries(
  Object.entries(LANGUAGES).flatMap(([locale, language]) =>
    Object.entries(STYLES).map(([style, [label, options]]): [string, Reading] => [
      `${locale} ${style}`,
      { ...dates(`${label}, in ${language}`, locale, options), isRare: locale !== 'en' },
    ]),
  ),
) as Record<WordedName, Reading>;

export const DATE_READINGS = {
  isoDate: { label: 'dates like 2031-12-24', as: named('date') },
  dayFirst: dates('dates as day/month/year', 'en-GB'),
  monthFirst: dates('dates as month/day/year', 'en-US'),
  yearFirst: dates('dates as year/month/day', 'ja'),
  monthAndYear: dates('months like 12/2031', 'en', { month: 'numeric', year: 'numeric' }),
  monthAlone: { ...dates('months like December', 'en', { month: 'long' }), isRare: true },
  ...WORDED_READINGS,
  otherDate: {
    label: 'other dates in English',
    convert: {
      value: (cell) => Date.parse(cell as string),
      source: (cell) => `Date.parse(${cell})`,
    },
  },
  time: dates('times like 14:10 or 2:10 PM', 'en', { timeStyle: 'short' }),
  dottedTime: { ...dates('times like 2:10 p.m.', 'en-CA', { timeStyle: 'short' }), isRare: true },
} satisfies Record<string, Reading>;
