import { sortIndices } from 'orderby-wasm';
import { type ReadingName, READINGS } from './readings.js';

/** A cell that is not empty. */
export type Scalar = string | number | bigint;

export interface Detection {
  readonly reading: ReadingName;
  /** Another reading that fits as well, and gives other values. */
  readonly rival?: ReadingName;
  /** The cells prove their way of writing, so it is likely that of the whole file. */
  readonly isProof?: boolean;
}

const SAMPLE_SIZE = 200;
/** Two cells of three are enough, so that a small table survives one mistyped cell. */
const MIN_SHARE = 0.6;

export const PLACEHOLDER =
  /^(?:n\/?a|n\.a\.|nan|null|none|tbd|unknown|\\n|#[a-z/0]+[!?]?|[-–—.?]+)$/i;

const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\\.?';
const NAMED_DATE = new RegExp(
  `^(?:[a-z]{3,9}, )?(?:\\d\\d?[ -]${MONTH},?[ -]|${MONTH} \\d\\d?,? )(?:\\d\\d){1,2}\\b`,
  'i',
);
/** With dots and a short year, 1.2.10 is a version. */
const YEAR_LAST =
  /^(?:\d\d?[./-] ?\d\d?[./-] ?\d{4}|\d\d?[/-]\d\d?[/-]\d\d|\d\d\.\d\d\.\d\d)(?![\d.])/;
const YEAR_FIRST = /^\d{4}[./-] ?\d\d?[./-] ?\d\d?(?!\d)/;
const WITH_UNIT = /^[+-]?\d+(?:\.\d+)? ?([\p{L}°][\p{L}°/²³]*)$/u;

/** R and TOP are currencies, but R-001 and TOP-10 are codes. */
const isAmount = (text: string): boolean => !/^\p{L}+-\d+$/u.test(text);
/** A small letter alone is some other unit. */
const isSize = (text: string): boolean => /(?:[Bb]|[KMGTP]i?|[Bb]ytes?|\d)$/.test(text);
const isNamedDate = (text: string): boolean => NAMED_DATE.test(text);

const isDate = (text: string): boolean => YEAR_LAST.test(text) || YEAR_FIRST.test(text);

/** In order of preference. A reading is tried only on cells that look as if they were meant for it. */
const CANDIDATES: readonly (readonly [ReadingName, looksRight: (text: string) => boolean])[] = [
  ['number', () => true],
  ['decimalPoint', isAmount],
  ['decimalComma', isAmount],
  ['apostrophes', isAmount],
  ['compact', isAmount],
  ['bytes', isSize],
  ['duration', () => true],
  ['isoDate', () => true],
  ['dayFirst', isDate],
  ['monthFirst', isDate],
  ['yearFirst', (text) => YEAR_FIRST.test(text)],
  ['shortMonth', isNamedDate],
  ['longMonth', isNamedDate],
];

const RIVALS: Partial<Record<ReadingName, readonly [rival: ReadingName, differsOn: RegExp]>> = {
  number: ['decimalComma', /\./],
  decimalPoint: ['decimalComma', /[.,]/],
  dayFirst: ['monthFirst', YEAR_LAST],
};

/** The cells that `sort` would count as missing. It is asked itself, so the two cannot disagree. */
export function unreadable(cells: readonly Scalar[], name: ReadingName): Scalar[] {
  const { as, parse } = READINGS[name];
  if (parse) return cells.filter((cell) => Number.isNaN(parse.value(String(cell))));
  if (!as) return [];
  // Most readings that are tried are wrong, and the page tells of unread cells itself.
  const { warn } = console;
  console.warn = () => undefined;
  try {
    // Missing values go last in their input order, so they all follow this null.
    const order = sortIndices([{ values: [null, ...cells], as: as.value }]);
    return Array.from(order.subarray(order.indexOf(0) + 1), (index) => cells[index - 1]);
  } finally {
    console.warn = warn;
  }
}

/** These two parsers make a number of nearly anything, so every cell must have the right shape. */
function lenientReading(cells: readonly Scalar[]): ReadingName {
  const unitOf = (cell: Scalar): string | undefined => WITH_UNIT.exec(String(cell))?.[1];
  const unit = unitOf(cells[0]);
  if (unit && cells.every((cell) => unitOf(cell) === unit)) return 'unit';
  return cells.every((cell) => NAMED_DATE.test(String(cell))) ? 'monthName' : 'plain';
}

/** The reading that leaves the fewest cells unread, if it reads most of them. */
export function detectReading(allCells: readonly Scalar[]): Detection {
  const cells = allCells.filter((cell) => typeof cell !== 'string' || !PLACEHOLDER.test(cell));
  if (cells.length === 0) return { reading: 'plain' };
  const step = Math.ceil(cells.length / SAMPLE_SIZE);
  const sample = cells.filter((_, i) => i % step === 0);

  let [reading, fewest]: [ReadingName | undefined, number] = [undefined, Infinity];
  for (const [name, looksRight] of CANDIDATES) {
    const likely = sample.filter((cell) => looksRight(String(cell)));
    if (likely.length - unreadable(likely, name).length < sample.length * MIN_SHARE) continue;
    const unread = unreadable(cells, name).length;
    if (unread < fewest) [reading, fewest] = [name, unread];
    if (unread === 0) break;
  }
  const lenient = fewest > 0 || reading === 'duration' ? lenientReading(cells) : 'plain';
  // Where no other unit says otherwise, m is for metres.
  const isLenient = fewest > 0 || /\d ?m$/.test(String(cells[0]));
  if (!reading || (isLenient && lenient !== 'plain')) return { reading: lenient };

  const rivalry = RIVALS[reading];
  if (!rivalry) return { reading, isProof: true };
  const [rival, differsOn] = rivalry;
  if (!cells.some((cell) => typeof cell === 'string' && differsOn.test(cell))) return { reading };
  return unreadable(cells, rival).length > fewest ? { reading, isProof: true } : { reading, rival };
}
