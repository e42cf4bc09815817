import {
  formatted,
  named,
  type Notation,
  type Reading,
  type Replacement,
  replacing,
} from './reading.js';

const NO_UNIT: Replacement = [/[\p{L}°].*/u, ''];
const CAPITAL_K: Replacement = [/k/, 'K'];
/** For the notations that `as` reads only with a decimal point. */
const DECIMAL_POINT: readonly Replacement[] = [
  [/\.(?=\d{3})/g, ''],
  [/,(?=\d)/, '.'],
];

const numbers = (locale: string): Notation => formatted('NumberFormat', locale);
const compact = (locale: string): Notation =>
  formatted('NumberFormat', locale, { notation: 'compact' });
const sizes = (locale: string): Notation =>
  formatted('NumberFormat', locale, { style: 'unit', unit: 'megabyte' });

function numeric(label: string, as: Notation, ...steps: readonly Replacement[]): Reading {
  return { label, isNumeric: true, as, ...(steps.length > 0 && { convert: replacing(...steps) }) };
}

const rare = (reading: Reading): Reading => ({ ...reading, isRare: true });

export const NUMBER_READINGS = {
  number: numeric('numbers like 1234.5', named('number')),
  decimalPoint: numeric('numbers like 1,234.5', numbers('en')),
  decimalComma: numeric('numbers like 1.234,5', numbers('de')),
  apostrophes: numeric('numbers like 1’234.5', numbers('de-CH')),
  compact: numeric('numbers like 4.1M', compact('en')),
  smallK: rare(numeric('numbers like 4.1k', compact('en'), CAPITAL_K)),
  commaCompact: numeric('numbers like 4,1M', compact('en'), ...DECIMAL_POINT, CAPITAL_K),
  germanCompact: rare(numeric('numbers like 4,1 Mio.', compact('de'))),
  bytes: numeric('sizes like 1.5 GB', named('bytes')),
  commaBytes: numeric('sizes like 1,5 GB', sizes('de')),
  commaShortBytes: rare(numeric('sizes like 1,5G', named('bytes'), ...DECIMAL_POINT)),
  frenchBytes: rare(numeric('sizes like 1,5 Go', sizes('fr'))),
  swissBytes: rare(numeric('sizes like 1’200 MB', sizes('de-CH'))),
  unit: numeric('numbers like 1,234.5, whatever the unit', numbers('en'), NO_UNIT),
  commaUnit: numeric('numbers like 1.234,5, whatever the unit', numbers('de'), NO_UNIT),
  swissUnit: rare(numeric('numbers like 1’234.5, whatever the unit', numbers('de-CH'), NO_UNIT)),
  duration: numeric('durations like 1:04:10 or 1h 5m', named('duration')),
  commaDuration: numeric('durations like 1,5 h', named('duration'), ...DECIMAL_POINT),
};
