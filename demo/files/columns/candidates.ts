import { WORDED_READINGS, type WordedName } from './date-readings.js';
import type { ReadingName } from './readings.js';

/** A reading is tried only on cells that look as if they were meant for it. */
export interface Candidate {
  readonly name: ReadingName;
  readonly looksRight: (text: string) => boolean;
  /** For a reading that makes a value of too much, so that the whole column must suit it. */
  readonly suitsAll?: (texts: readonly string[]) => boolean;
}

const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\\.?';
const MONTH_ALONE = new RegExp(`^${MONTH}$`, 'i');
const ENGLISH_DATE = new RegExp(
  `^(?:[a-z]{3,9}, )?(?:\\d\\d?[ -]${MONTH},?[ -]|${MONTH} \\d\\d?,? )(?:\\d\\d){1,2}\\b`,
  'i',
);
/** A word with a day and a year, or with a year in full: Dec 25 may be a day or a month. */
const WORDED_DATE =
  /^(?=.*\p{L})(?:.*\b\d{4}\b|\d\d?[ .-]+\p{L}+[ .-]+\d\d\b|\p{L}+\.? \d\d?,? \d\d\b)/u;
const MAX_DATE_LENGTH = 60;
/** With dots and a short year, 1.2.10 is a version. */
export const YEAR_LAST =
  /^(?:\d\d?[./-] ?\d\d?[./-] ?\d{4}|\d\d?[/-]\d\d?[/-]\d\d|\d\d\.\d\d\.\d\d)(?![\d.])/;
const YEAR_FIRST = /^\d{4}[./-] ?\d\d?[./-] ?\d\d?(?!\d)/;
const MONTH_AND_YEAR = /^(?:\d\d?[/-]|\d\d\.)(?:19|20)\d\d$/;
const TIME = /^\d\d?(?::\d\d|\s?[ap]\.?m)/i;
const WITH_UNIT = /^[+−-]?[\d.,][\d.,'’\s]*([\p{L}°][\p{L}°/²³]*)\.?$/u;
/** A dot that cannot be one between groups of digits. */
const DECIMAL_POINT = /\.(?!\d{3}(?!\d))|(?:\b0|\d{4}|:\d+)\./;

const always = (): boolean => true;
/** R and TOP are currencies, but R-001 and TOP-10 are codes. */
const isAmount = (text: string): boolean => !/^\p{L}+-\d+$/u.test(text);
/** A small letter alone is some other unit. */
const isSize = (text: string): boolean =>
  isAmount(text) && /(?:[Bbo]|[KMGTP]i?|[Bb]ytes?|octets?|\d)$/.test(text);
const lacksPoint = (text: string): boolean => !DECIMAL_POINT.test(text);
const isDate = (text: string): boolean => YEAR_LAST.test(text) || YEAR_FIRST.test(text);
const isWordedDate = (text: string): boolean =>
  text.length <= MAX_DATE_LENGTH && WORDED_DATE.test(text);

/** A plural is the same unit, but ms is not m. Zero needs none. */
function shareUnit(texts: readonly string[]): boolean {
  const unitOf = (text: string): string | undefined =>
    WITH_UNIT.exec(text)?.[1].replace(/(?<=\p{L}{3})s$/u, '');
  const amounts = texts.filter((text) => text !== '0' && /\d/.test(text));
  const unit = unitOf(amounts.at(0) ?? '');
  return unit !== undefined && amounts.every((text) => unitOf(text) === unit);
}

function where(looksRight: Candidate['looksRight'], ...names: ReadingName[]): Candidate[] {
  return names.map((name) => ({ name, looksRight }));
}

function whereAll(pattern: RegExp, name: ReadingName): Candidate {
  const looksRight = (text: string): boolean => pattern.test(text);
  return { name, looksRight, suitsAll: (texts) => texts.every(looksRight) };
}

/** In order of preference. Units come before durations, so that m alone is for metres. */
export const CANDIDATES: readonly Candidate[] = [
  whereAll(MONTH_AND_YEAR, 'monthAndYear'),
  ...where(always, 'number'),
  ...where(isAmount, 'decimalPoint', 'decimalComma', 'apostrophes', 'compact', 'smallK'),
  ...where((text) => isAmount(text) && lacksPoint(text), 'commaCompact'),
  ...where(isAmount, 'germanCompact'),
  ...where(isSize, 'bytes', 'commaBytes', 'frenchBytes', 'swissBytes'),
  ...where((text) => isSize(text) && lacksPoint(text), 'commaShortBytes'),
  ...where((text) => /^\d.*[ap]\.?m\.?$/i.test(text) && TIME.test(text), 'time', 'dottedTime'),
  ...where(always, 'unit', 'commaUnit', 'swissUnit').map((candidate) => ({
    ...candidate,
    suitsAll: shareUnit,
  })),
  ...where(always, 'duration'),
  ...where(lacksPoint, 'commaDuration'),
  ...where((text) => TIME.test(text), 'time'),
  ...where(always, 'isoDate'),
  ...where(isDate, 'dayFirst', 'monthFirst'),
  ...where((text) => YEAR_FIRST.test(text), 'yearFirst'),
  ...where((text) => MONTH_AND_YEAR.test(text), 'monthAndYear'),
  whereAll(MONTH_ALONE, 'monthAlone'),
  ...where(isWordedDate, ...(Object.keys(WORDED_READINGS) as WordedName[])),
  whereAll(ENGLISH_DATE, 'otherDate'),
];
