import { TextEncoding, TextFormat, TextMode } from '../../engine/bridge/protocol.js';
import type { TextOrder } from '../../engine/collation/order-options.js';
import { invalidOption } from '../../engine/common/options.js';
import { isObject } from '../../engine/common/values.js';
import { dateNotation } from './date-notation.js';
import { describeNotation, MINUS, SPACES } from './describe-notation.js';
import { numberNotation } from './number-notation.js';

/** Text that the core reads as numbers. */
export interface ParsedText extends TextOrder {
  readonly format: TextFormat;
}

let plainNotation: string | undefined;
/** Asking Intl for a locale's symbols takes as long as sorting thousands of rows. */
const ofFormat = /* @__PURE__ */ new WeakMap<object, ParsedText>();

function parsedText(format: TextFormat, notation: string): ParsedText {
  return { encoding: TextEncoding.CodePoints, mode: TextMode.Exact, format, notation };
}

function readFormat(name: string, as: unknown): ParsedText {
  const isFormat =
    isObject(as) &&
    typeof as.formatToParts === 'function' &&
    typeof as.resolvedOptions === 'function';
  const options: object = isFormat ? (as as unknown as Intl.NumberFormat).resolvedOptions() : {};
  if ('minimumIntegerDigits' in options)
    return parsedText(TextFormat.LocalNumber, numberNotation(as as Intl.NumberFormat));
  if (!('calendar' in options))
    throw invalidOption(
      name,
      `'number', 'date', an Intl.NumberFormat or an Intl.DateTimeFormat`,
      as,
    );
  const notation = dateNotation(as as Intl.DateTimeFormat);
  if (notation !== undefined) return parsedText(TextFormat.LocalDate, notation);
  throw invalidOption(
    `${name}'s calendar`,
    `one with numbered years and months, such as 'gregory'`,
    options.calendar,
  );
}

export function readAs(name: string, as: unknown): ParsedText | undefined {
  if (as === undefined) return undefined;
  if (as === 'number' || as === 'date') {
    plainNotation ??= describeNotation('', [
      [' ', SPACES],
      ['-', MINUS],
    ]);
    return parsedText(as === 'number' ? TextFormat.PlainNumber : TextFormat.IsoDate, plainNotation);
  }
  const parsed = ofFormat.get(as as object) ?? readFormat(name, as);
  ofFormat.set(as as object, parsed);
  return parsed;
}
