// Unicode's tables come from the host's own regular expressions, applied to one character at a time.

import { cached } from '../cached.js';
import { type CodePoints, difference, type Range, spell, union } from './code-points.js';

/** What Unicode recommends for `\w`, and Rust follows. */
export const WORD = '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}';

const NOT_ASCII: CodePoints = [[0x80, 0x10ffff]];
/** The surrogates change halves at a multiple of this, so no two in a chunk form a pair. */
const CHUNK = 0x400;

/** Its size is bounded, since only the names of Unicode's properties get in. */
const tables = new Map<string, CodePoints>();
let casedLetters: string | undefined;

function matchesIn(text: string, runs: RegExp): Range[] {
  return Array.from(text.matchAll(runs), ([run]) => {
    const first = run.codePointAt(0) ?? 0;
    return [first, first + run.length / (first > 0xffff ? 2 : 1) - 1];
  });
}

function textOf(first: number, last: number): string {
  const points: number[] = [];
  for (let point = first; point <= last; point++) points.push(point);
  return String.fromCodePoint(...points);
}

/** The members of a character class of JavaScript, given by its inside. */
export function membersOf(inside: string): CodePoints {
  return cached(tables, inside, () => {
    const runs = new RegExp(`[${inside}]+`, 'gu');
    const end = inside.includes('\\p') ? 0x110000 : CHUNK;
    const ranges: Range[] = [];
    for (let first = 0; first < end; first += CHUNK)
      ranges.push(...matchesIn(textOf(first, first + CHUNK - 1), runs));
    return union(ranges);
  });
}

/** Adds what simple case folding makes equal to a member. */
export function withOtherCases(set: CodePoints, isUnicode: boolean): CodePoints {
  casedLetters ??= membersOf('\\p{Cased}')
    .map(([first, last]) => textOf(first, last))
    .join('');
  const within = (points: CodePoints): CodePoints =>
    isUnicode ? points : difference(points, NOT_ASCII);
  const others = matchesIn(casedLetters, new RegExp(`[${spell(within(set), 'u')}]`, 'giu'));
  return union([...set, ...within(union(others))]);
}

function isProperty(name: string): boolean {
  try {
    return /^[\w=]+$/.test(name) && new RegExp(`\\p{${name}}`, 'u').unicode;
  } catch {
    return false;
  }
}

const PREFIXES = /* @__PURE__ */ new Map([
  ['', ['', 'sc=']],
  ['gc', ['gc=']],
  ['generalcategory', ['gc=']],
  ['sc', ['sc=']],
  ['script', ['sc=']],
  ['scx', ['scx=']],
  ['scriptextensions', ['scx=']],
]);

/** `key` is empty for a bare name. Rust ignores the case and the separators that JavaScript demands. */
export function propertyMembers(key: string, value: string): CodePoints | undefined {
  const words = value
    .trim()
    .replace(/^is[ _-]?/i, '')
    .toLowerCase()
    .split(/[ _-]+/);
  const title = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('_');
  const name = (PREFIXES.get(key.toLowerCase().replace(/[ _-]/g, '')) ?? [])
    .flatMap((prefix) => [value, title, title.toUpperCase()].map((spelling) => prefix + spelling))
    .find(isProperty);
  return name === undefined ? undefined : membersOf(`\\p{${name}}`);
}
