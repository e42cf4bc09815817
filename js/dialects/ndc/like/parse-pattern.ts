// The syntax of Rust's regex crate. Only whether a text matches counts, so captures and greed are dropped.

import { type CodePoints, complement } from './code-points.js';
import { parseCharacter, parseClass, underFlags } from './parse-characters.js';
import { Scanner, Unsupported } from './scanner.js';

export type Anchor = 'textStart' | 'textEnd' | 'lineStart' | 'lineEnd';
export type Boundary = 'b' | 'B' | 'start' | 'end' | 'start-half' | 'end-half';

export type Node =
  | { readonly kind: 'set'; readonly members: CodePoints; readonly ignoresCase?: boolean }
  | { readonly kind: 'anchor'; readonly at: Anchor }
  | { readonly kind: 'boundary'; readonly at: Boundary; readonly isUnicode: boolean }
  | { readonly kind: 'sequence' | 'choice'; readonly parts: readonly Node[] }
  | { readonly kind: 'repeat'; readonly part: Node; readonly min: number; readonly max: number };

const LINE_FEED = [10, 10] as const;
const CARRIAGE_RETURN = [13, 13] as const;

/** Gives undefined for a group that only sets flags. */
function parseGroup(scanner: Scanner, depth: number): Node | undefined {
  const outer = scanner.flags;
  const head = scanner.next(/\?([imsxuUR]*)(?:-([imsxuUR]+))?(:|(?<!\?)\))/y);
  if (head) {
    const [, on, off = '', end] = head;
    scanner.flags = new Set([...outer, ...Array.from(on)].filter((flag) => !off.includes(flag)));
    if (end === ')') return undefined;
  } else {
    scanner.take(/\?P?<[\p{Alphabetic}_][\p{Alphabetic}\p{N}_.[\]]*>/uy);
  }
  const inside = parseChoice(scanner, depth + 1);
  scanner.expect(/\)/y);
  scanner.flags = outer;
  return inside;
}

function parseAssertion(scanner: Scanner): Node | undefined {
  const { flags } = scanner;
  const word = scanner
    .next(/\\b\{((?:start|end)(?:-half)?)\}|\\([bB<>])/y)
    ?.slice(1)
    .join('');
  if (word) {
    const at = word === '<' ? 'start' : word === '>' ? 'end' : (word as Boundary);
    return { kind: 'boundary', at, isUnicode: flags.has('u') };
  }
  const anchor = scanner.next(/[$^]|\\[Az]/y)?.[0];
  if (!anchor) return undefined;
  const isStart = anchor === '^' || anchor === '\\A';
  if (anchor.length > 1 || !flags.has('m'))
    return { kind: 'anchor', at: isStart ? 'textStart' : 'textEnd' };
  if (flags.has('R')) throw new Unsupported('a pattern without ^ and $ under the flags m and R');
  return { kind: 'anchor', at: isStart ? 'lineStart' : 'lineEnd' };
}

function parseSet(scanner: Scanner, depth: number): Node {
  const { flags } = scanner;
  if (scanner.next(/[*+?{]/y)) scanner.fail();
  if (scanner.next(/\[/y)) return { kind: 'set', members: parseClass(scanner, depth + 1) };
  if (scanner.next(/\./y)) {
    const breaks = flags.has('R') ? [LINE_FEED, CARRIAGE_RETURN] : [LINE_FEED];
    return { kind: 'set', members: scanner.counted(complement(flags.has('s') ? [] : breaks)) };
  }
  const found = parseCharacter(scanner);
  if (typeof found !== 'number') return { kind: 'set', members: found };
  const members: CodePoints = [[found, found]];
  // RE2 folds a letter as Unicode does, and far more cheaply than a class is folded here.
  return flags.has('u')
    ? { kind: 'set', members: scanner.counted(members), ignoresCase: flags.has('i') }
    : { kind: 'set', members: underFlags(scanner, members) };
}

function parseCounts(scanner: Scanner): readonly [min: number, max: number] | undefined {
  const sign = scanner.next(/([*+?])\??/y)?.[1];
  if (sign) return [sign === '+' ? 1 : 0, sign === '?' ? 1 : Infinity];
  const counted = scanner.next(/\{\s*(\d+)\s*(?:(,)\s*(?:(\d+)\s*)?)?\}/y);
  if (!counted) return undefined;
  scanner.next(/\?/y);
  const [, min, comma = '', max = comma ? Infinity : min] = counted;
  return Number(min) <= Number(max) ? [Number(min), Number(max)] : scanner.fail();
}

function parseSequence(scanner: Scanner, depth: number): Node {
  const parts: Node[] = [];
  while (!scanner.next(/(?=[|)]|$)/y)) {
    let part = scanner.next(/\(/y)
      ? parseGroup(scanner, depth)
      : (parseAssertion(scanner) ?? parseSet(scanner, depth));
    if (!part) continue;
    for (let counts, nested = depth; (counts = parseCounts(scanner));) {
      scanner.checkNesting(++nested);
      part = { kind: 'repeat', part, min: counts[0], max: counts[1] };
    }
    parts.push(part);
  }
  return { kind: 'sequence', parts };
}

function parseChoice(scanner: Scanner, depth: number): Node {
  scanner.checkNesting(depth);
  const parts: Node[] = [];
  do parts.push(parseSequence(scanner, depth));
  while (scanner.next(/\|/y));
  return { kind: 'choice', parts };
}

export function parsePattern(pattern: string): Node {
  const scanner = new Scanner(pattern);
  const root = parseChoice(scanner, 0);
  scanner.expect(/$/y);
  return root;
}
