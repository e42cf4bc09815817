import { YEAR_LAST } from './candidates.js';
import type { ReadingName } from './readings.js';

/** Two readings that can both fit a cell, and give it other values. */
export interface Rivalry {
  readonly readings: readonly [ReadingName, ReadingName];
  /** Given where a file keeps to one side in all its columns. */
  readonly habit?: 'point or comma' | 'day or month';
  /** The cells that the two do not read alike. */
  readonly disputed: (texts: readonly string[]) => string[];
}

/** The fraction in a clock is left out, since 1:04.25 is so written in any country. */
const MARKED_NUMBER = /^[^:]*\d[.,]\d/;
const DAY_IS_MONTH = /^0?(\d+)\D+0?\1\D/;

const matching = (pattern: RegExp) => (texts: readonly string[]) =>
  texts.filter((text) => pattern.test(text));

function pointOrComma(...readings: Rivalry['readings']): Rivalry {
  return { readings, habit: 'point or comma', disputed: matching(MARKED_NUMBER) };
}

/** In order of preference. */
export const RIVALRIES: readonly Rivalry[] = [
  pointOrComma('decimalPoint', 'decimalComma'),
  pointOrComma('number', 'decimalComma'),
  pointOrComma('apostrophes', 'decimalComma'),
  pointOrComma('compact', 'commaCompact'),
  pointOrComma('smallK', 'commaCompact'),
  pointOrComma('compact', 'germanCompact'),
  pointOrComma('bytes', 'commaBytes'),
  pointOrComma('bytes', 'commaShortBytes'),
  pointOrComma('bytes', 'frenchBytes'),
  pointOrComma('unit', 'commaUnit'),
  pointOrComma('duration', 'commaDuration'),
  {
    readings: ['dayFirst', 'monthFirst'],
    habit: 'day or month',
    disputed: (texts) => texts.filter((text) => YEAR_LAST.test(text) && !DAY_IS_MONTH.test(text)),
  },
  { readings: ['monthAndYear', 'number'], disputed: matching(/^\d\d\.\d{4}$/) },
  {
    // 9:45 is minutes or hours, which matters only beside a clock of three parts.
    readings: ['duration', 'time'],
    disputed: (texts) =>
      texts.some((text) => /:.*:/.test(text)) ? matching(/^\d+:\d+$/)(texts) : [],
  },
];
