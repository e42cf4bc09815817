import { encodedKey } from '../../engine/bridge/key.js';
import { packRules } from '../../engine/bridge/key-rules.js';
import {
  MissingPlace,
  TextEncoding,
  TextFormat,
  TextMode,
  Word,
} from '../../engine/bridge/protocol.js';
import type { TextOrder } from '../../engine/collation/order-options.js';
import { describe } from '../../engine/common/errors.js';
import { fromEscapes } from '../../engine/common/from-escapes.js';
import { invalidOption } from '../../engine/common/options.js';
import { isObject } from '../../engine/common/values.js';
import { warnOnce } from '../../engine/common/warn-once.js';
import { valueReader } from '../../engine/reading/readers.js';
import { allIndices } from '../../engine/extras/sort-page.js';
import { sortEncoding } from '../values/encoding.js';
import { describeNotation, type Lesson, word } from './describe-notation.js';
import { learnDates } from './learn-dates.js';
import { learnNumbers } from './learn-numbers.js';
import { UTC_NAMES } from './zone-names.js';

/** What a warning adds to the text that it quotes. A format that has been warned of has none. */
export interface Advice {
  readonly onUnread?: string | undefined;
  /** For a text that is read, but has a second meaning. */
  readonly onAmbiguous?: string | undefined;
}

/** Text that the core reads as numbers. */
export interface ParsedText extends TextOrder, Advice {
  readonly format: TextFormat;
}

const NAMED = /* @__PURE__ */ new Map<
  unknown,
  readonly [TextFormat, reads: string, onAmbiguous?: string]
>([
  ['number', [TextFormat.PlainNumber, '-1234.5; for groups or money, give an Intl.NumberFormat']],
  ['date', [TextFormat.IsoDate, '2031-01-05T09:30Z; for others, give an Intl.DateTimeFormat']],
  [
    'bytes',
    [
      TextFormat.ByteSize,
      '410.5 kB or 2GiB; for others, give an Intl.NumberFormat with a unit',
      'It takes m for megabytes. Convert thousandths in a key function.',
    ],
  ],
  ['duration', [TextFormat.Duration, '1:04:10, 1h 5m or PT90S']],
]);
const ON_SHORT_YEAR =
  "It takes a year of two digits for 1950 to 2049. If that is right, give a format with year: '2-digit'.";

let plainNotation: Uint8Array | undefined;
/** Asking Intl for a locale's symbols takes as long as sorting thousands of rows. */
const ofFormat = /* @__PURE__ */ new WeakMap<object, ParsedText>();

function parsedText(
  format: TextFormat,
  notation: Uint8Array,
  reads?: string,
  onAmbiguous?: string,
): ParsedText {
  const onUnread = reads && `Its \`as\` reads text such as ${reads}.`;
  return {
    encoding: TextEncoding.CodePoints,
    mode: TextMode.Exact,
    format,
    notation,
    onUnread,
    onAmbiguous,
  };
}

/** The first sample that is not read, or is out of its place. */
function faultIn({ notation, samples, areRising }: Lesson, format: TextFormat): string | undefined {
  const encoding = sortEncoding(parsedText(format, notation), undefined);
  const rules = packRules({ descending: false, format, missing: MissingPlace.Last });
  // What is not read ties with this null, and so comes after it.
  const key = encodedKey(valueReader([null, ...samples]), encoding, rules);
  const order = allIndices(samples.length + 1, [key]);
  const misplaced = areRising ? order.find((row, place) => row !== 0 && row !== place + 1) : 0;
  const faulty = order.at(order.indexOf(0) + 1) ?? misplaced;
  return faulty ? samples[faulty - 1] : undefined;
}

function tried(lesson: Lesson, format: TextFormat): ParsedText {
  const fault = faultIn(lesson, format);
  if (fault === undefined)
    return parsedText(
      format,
      lesson.notation,
      describe(lesson.samples.at(-1)),
      lesson.hasFullYears ? ON_SHORT_YEAR : undefined,
    );
  warnOnce(
    `The format given as \`as\` writes text such as ${describe(fault)}, from which no order can be read. Sort by the values that it was made from, or give a format that writes them in full.`,
  );
  return parsedText(format, lesson.notation);
}

function readFormat(name: string, as: unknown): ParsedText {
  const isFormat =
    isObject(as) &&
    typeof as.formatToParts === 'function' &&
    typeof as.resolvedOptions === 'function';
  const options: object = isFormat ? (as as unknown as Intl.NumberFormat).resolvedOptions() : {};
  if ('minimumIntegerDigits' in options)
    return tried(learnNumbers(as as Intl.NumberFormat), TextFormat.LocalNumber);
  if (!('calendar' in options))
    throw invalidOption(
      name,
      `'bytes', 'duration', 'number', 'date', an Intl.NumberFormat or an Intl.DateTimeFormat`,
      as,
    );
  const lesson = learnDates(as as Intl.DateTimeFormat);
  if (lesson) return tried(lesson, TextFormat.LocalDate);
  throw invalidOption(
    `${name}'s calendar`,
    `one with numbered years and months, such as 'gregory'`,
    options.calendar,
  );
}

export function readAs(name: string, as: unknown): ParsedText | undefined {
  if (as === undefined) return undefined;
  const named = NAMED.get(as);
  if (named) {
    plainNotation ??= describeNotation('', [
      [word(Word.Infinity), ['Infinity', fromEscapes('\\u221e')]],
      [word(Word.Zone), UTC_NAMES],
      // Both ways to write the µ of µs.
      ['u', fromEscapes('\\u00b5\\u03bc')],
    ]);
    return parsedText(named[0], plainNotation, named[1], named[2]);
  }
  const parsed = ofFormat.get(as as object) ?? readFormat(name, as);
  ofFormat.set(as as object, parsed);
  return parsed;
}
