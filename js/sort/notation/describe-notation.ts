import { encodeText, MAX_BYTES_PER_UNIT } from '../../engine/bridge/encode-text.js';
import { TextEncoding, type Word, WORD_VALUE_BIAS } from '../../engine/bridge/protocol.js';
import { fromEscapes } from '../../engine/common/from-escapes.js';

/** Symbols, under what they stand for. Of equal symbols the first counts. */
export type Meanings = readonly (readonly [meaning: string, symbols: Iterable<string>])[];

export interface Part {
  readonly type: string;
  readonly value: string;
}

/** All that is learnt from a format. */
export interface Lesson {
  readonly notation: Uint8Array;
  /** Texts that the format has written. */
  readonly samples: readonly string[];
  /** Whether their values must then come out in this order. */
  readonly areRising: boolean;
  /** Whether 79 is how it writes the year 79. */
  readonly hasFullYears?: boolean;
}

const SPACES = /* @__PURE__ */ fromEscapes(
  '\\t\\n\\r\\u00a0\\u202f\\u2009\\u2007\\u2002\\u2003\\u3000\\ufeff',
);
/** Joiners, and the marks of direction that some locales put around their signs. */
const INVISIBLE = /* @__PURE__ */ fromEscapes('\\u200b\\u200c\\u200d\\u200e\\u200f\\u061c');
const MINUSES = /* @__PURE__ */ fromEscapes('\\u2212\\u2013');

export function word(kind: Word, value = 0): string {
  return String.fromCharCode(kind, value + WORD_VALUE_BIAS);
}

function groupOf(symbol: string): number {
  const point = symbol.codePointAt(0) ?? 0;
  return point < 0x80 ? point : 0x80 | (point & 0x3f);
}

/** In the format of cpp/parse/notation.h, with the spaces and minus signs of every locale. */
export function describeNotation(layout: string, meanings: Meanings): Uint8Array {
  const table = new Map<string, string>();
  const common: Meanings = [
    [' ', SPACES],
    ['', INVISIBLE],
    ['-', MINUSES],
  ];
  for (const [meaning, symbols] of [...meanings, ...common])
    for (const symbol of symbols) if (symbol && !table.has(symbol)) table.set(symbol, meaning);
  const entries = [...table].filter(([symbol, meaning]) => symbol !== meaning);
  entries.sort(([a], [b]) => groupOf(a) - groupOf(b) || (a < b ? -1 : 1));
  const text = [layout, ...entries.flat(), '\0'].join('\0');
  const bytes = new Uint8Array(text.length * MAX_BYTES_PER_UNIT);
  return bytes.slice(0, encodeText(text, TextEncoding.CodePoints, bytes, 0));
}

export function digitsOf(numberingSystem: string): string[] {
  const format = new Intl.NumberFormat('en', { numberingSystem });
  return Array.from('0123456789', (digit) => format.format(Number(digit)));
}

export function digitMeanings(digits: readonly string[]): Meanings {
  return digits.map((digit, value) => [String(value), [digit]]);
}

/** Without the spaces around it, and also with plain ones inside. */
export function formsOf(text: string): string[] {
  const trimmed = text.replace(/^[\s\p{Cf}]+|[\s\p{Cf}]+$/gu, '');
  return [trimmed, trimmed.replace(/\s/g, ' ')];
}

export function wordsIn(parts: readonly Part[], ...types: string[]): string[] {
  const values = parts.filter(({ type }) => types.includes(type)).map(({ value }) => value);
  return [...new Set(values)].flatMap(formsOf);
}
