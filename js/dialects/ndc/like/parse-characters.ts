// The parts of Rust's syntax that match one character: escapes and classes.

import { describe } from '../../../engine/common/errors.js';
import { type CodePoints, complement, difference, type Range, union } from './code-points.js';
import { type Scanner, Unsupported } from './scanner.js';
import { membersOf, propertyMembers, withOtherCases, WORD } from './unicode.js';

const CONTROLS: Readonly<Record<string, number>> = { a: 7, t: 9, n: 10, v: 11, f: 12, r: 13 };

const POSIX = /* @__PURE__ */ new Map([
  ['alnum', '0-9A-Za-z'],
  ['alpha', 'A-Za-z'],
  ['ascii', '\0-\x7f'],
  ['blank', '\t '],
  ['cntrl', '\0-\x1f\x7f'],
  ['digit', '0-9'],
  ['graph', '!-~'],
  ['lower', 'a-z'],
  ['print', ' -~'],
  ['punct', '!-/:-@[-`{-~'],
  ['space', '\t-\r '],
  ['upper', 'A-Z'],
  ['word', '\\w'],
  ['xdigit', '0-9A-Fa-f'],
]);
const POSIX_CLASS = /* @__PURE__ */ new RegExp(`\\[:(\\^?)(${[...POSIX.keys()].join('|')}):]`, 'y');

/** Without the flag `u`, and with it. */
const PERL: Readonly<Record<string, readonly [string, string]>> = {
  d: ['0-9', '\\p{Nd}'],
  s: ['\t-\r ', '\\p{White_Space}'],
  w: ['\\w', WORD],
};

const HEX = /x([\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8})|[xuU]\{([\da-fA-F]+)\}/y;

/** Folding a class can take half a millisecond, as long as compiling this many ranges. */
const FOLDING_COST = 250;

/** Cases are added before a class is negated, so `(?i)[^a]` excludes `A`. */
export function underFlags(scanner: Scanner, set: CodePoints, isNegated = false): CodePoints {
  const { flags } = scanner;
  const members = flags.has('i') ? withOtherCases(set, flags.has('u')) : set;
  return scanner.counted(
    isNegated ? complement(members) : members,
    flags.has('i') ? FOLDING_COST : 0,
  );
}

function parseProperty(scanner: Scanner, isNegated: boolean): CodePoints {
  const [text] = scanner.expect(/\{[^}]*\}|[^{]/uy);
  const name = text.replace(/^\{|\}$/g, '');
  const [, key = '', relation = '', value] = /^(?:(.*?)(!=|=|:))?(.*)$/s.exec(name) ?? [];
  const members = propertyMembers(key, value);
  if (!members)
    throw new Unsupported(`a pattern without the unknown Unicode property ${describe(name)}`);
  return underFlags(scanner, members, isNegated !== (relation === '!='));
}

/** One code point, or the set that an escape stands for. */
export function parseCharacter(scanner: Scanner): number | CodePoints {
  const [character] = scanner.expect(/./suy);
  if (character !== '\\') return character.codePointAt(0) ?? 0;

  const hex = scanner.take(HEX);
  if (hex) {
    const point = parseInt(hex.slice(1).join(''), 16);
    return point > 0x10ffff || (point >= 0xd800 && point <= 0xdfff) ? scanner.fail() : point;
  }
  const [letter] = scanner.take(/[^\x80-\uffff]/y) ?? scanner.fail();
  if (!/[a-z\d<>]/i.test(letter)) return letter.charCodeAt(0);
  if (letter in CONTROLS) return CONTROLS[letter];
  const lower = letter.toLowerCase();
  if (lower === 'p') return parseProperty(scanner, letter !== lower);
  if (!(lower in PERL)) scanner.fail();
  const members = membersOf(PERL[lower][scanner.flags.has('u') ? 1 : 0]);
  return scanner.counted(letter === lower ? members : complement(members));
}

function parseItem(scanner: Scanner, depth: number): CodePoints {
  const posix = scanner.next(POSIX_CLASS);
  if (posix) return underFlags(scanner, membersOf(POSIX.get(posix[2]) ?? ''), posix[1] === '^');
  if (scanner.next(/\[/y)) return parseClass(scanner, depth + 1);

  const first = parseCharacter(scanner);
  const dash = scanner.flags.has('x') ? /-(?!\s*[\]-])/y : /-(?![\]-])/y;
  if (!scanner.next(dash)) return typeof first === 'number' ? [[first, first]] : first;
  const last = parseCharacter(scanner);
  const isRange = typeof first === 'number' && typeof last === 'number' && first <= last;
  return isRange ? [[first, last]] : scanner.fail();
}

function parseItems(scanner: Scanner, depth: number, ranges: Range[] = []): CodePoints {
  while (!scanner.next(/(?=]|&&|--|~~)/y)) ranges.push(...parseItem(scanner, depth));
  return underFlags(scanner, union(ranges));
}

/** From after its opening bracket. */
export function parseClass(scanner: Scanner, depth: number): CodePoints {
  scanner.checkNesting(depth);
  const isNegated = scanner.next(/\^/y) !== undefined;
  // At the start, dashes or else a closing bracket stand for themselves.
  const leading: Range[] = [];
  while (scanner.next(/-/y)) leading.push([0x2d, 0x2d]);
  if (leading.length === 0 && scanner.next(/]/y)) leading.push([0x5d, 0x5d]);

  let set = parseItems(scanner, depth, leading);
  for (;;) {
    const [operator] = scanner.expect(/]|&&|--|~~/y);
    if (operator === ']') return isNegated ? complement(set) : set;
    const other = parseItems(scanner, depth);
    const rest = difference(set, operator === '&&' ? complement(other) : other);
    set = scanner.counted(operator === '~~' ? union([...rest, ...difference(other, set)]) : rest);
  }
}
