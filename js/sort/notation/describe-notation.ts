import { fromEscapes } from '../../engine/common/from-escapes.js';

/** Symbols, under the ASCII character that they stand for. Of equal symbols the first counts. */
export type Meanings = readonly (readonly [meaning: string, symbols: Iterable<string>])[];

/** With the marks of direction that some locales put around their signs. */
export const SPACES = /* @__PURE__ */ fromEscapes(
  '\\t\\n\\r\\u00a0\\u202f\\u2009\\u2007\\u2002\\u2003\\u3000\\ufeff\\u200e\\u200f\\u061c',
);
export const MINUS = /* @__PURE__ */ fromEscapes('\\u2212');

/** Far below the core's 2,048 bytes, with what else a notation holds. */
const MAX_SYMBOL_LENGTH = 32;

function firstByteOf(symbol: string): number {
  const point = symbol.codePointAt(0) ?? 0;
  if (point < 0x80) return point;
  return point < 0x800 ? 0xc0 | (point >> 6) : point < 0x10000 ? 0xe0 | (point >> 12) : 0xf0;
}

/** In the format of cpp/parse/notation.h. A longer symbol is tried before any that it starts with. */
export function describeNotation(layout: string, meanings: Meanings): string {
  const entries = meanings
    .flatMap(([meaning, symbols]) => Array.from(symbols, (symbol) => ({ meaning, symbol })))
    .filter(({ symbol }) => symbol !== '' && symbol.length <= MAX_SYMBOL_LENGTH)
    .filter(({ symbol }, i, all) => all.findIndex((other) => other.symbol === symbol) === i)
    .filter(({ meaning, symbol }) => meaning !== symbol)
    .sort(
      (a, b) => firstByteOf(a.symbol) - firstByteOf(b.symbol) || b.symbol.length - a.symbol.length,
    );
  return `${layout}\0${entries.map(({ meaning, symbol }) => `${meaning}${symbol}\0`).join('')}\0`;
}

export function digitMeanings(numberingSystem: string): Meanings {
  const format = new Intl.NumberFormat('en', { numberingSystem });
  return Array.from('0123456789', (digit) => [digit, [format.format(Number(digit))]]);
}

/** The words in the parts of these types, also with plain spaces inside. */
export function wordsIn(
  parts: readonly { type: string; value: string }[],
  ...types: string[]
): string[] {
  return parts
    .filter(({ type }) => types.includes(type))
    .map(({ value }) => value.replace(/^[\s\p{Cf}]+|[\s\p{Cf}]+$/gu, ''))
    .flatMap((word) => [word, word.replace(/\s/g, ' ')]);
}
