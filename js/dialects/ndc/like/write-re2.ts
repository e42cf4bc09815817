import { checkLimit, type Limit } from '../../../engine/common/limits.js';
import { spell } from './code-points.js';
import type { Anchor, Boundary, Node } from './parse-pattern.js';

/** RE2 refuses a repetition, or a product of nested ones, above this. */
const MAX_COUNT = 1000;
/** Near where Rust refuses a pattern too. */
const STEPS: Limit = { most: 200_000, unit: 'steps in a pattern with its repetitions written out' };
const LENGTH: Limit = { most: 10_000_000, unit: 'characters in a compiled pattern' };

/** The one-sided boundaries rely on the marks of word-marks.ts. */
const ASSERTIONS: Readonly<Record<Anchor | Boundary, string>> = {
  textStart: '\\A',
  textEnd: '\\z',
  lineStart: '(?m:^)',
  lineEnd: '(?m:$)',
  b: '\\b',
  B: '\\B',
  start: '(?m:^)\\b',
  end: '(?m:$)\\b',
  'start-half': '(?m:^)',
  'end-half': '(?m:$)',
};

interface Written {
  readonly text: string;
  readonly steps: number;
  /** The greatest product of nested counts in the text. */
  readonly count: number;
}

/** A long repetition is written as several short ones in a row. */
function writeRepeat({ text, steps, count }: Written, min: number, max: number): Written {
  const most = max === Infinity ? min : max;
  checkLimit(steps * most, STEPS);
  const size = Math.floor(MAX_COUNT / count);
  checkLimit(text.length * (2 + most / size), LENGTH);
  let whole = '';
  for (let left = min; left > 0; left -= size) whole += `(?:${text}){${Math.min(left, size)}}`;
  for (let left = most - min; left > 0; left -= size)
    whole += `(?:${text}){0,${Math.min(left, size)}}`;
  // `x+` holds x once, where `x{1}x*` would double it at every level of nesting.
  if (max === Infinity) whole = min === 1 ? `(?:${text})+` : `${whole}(?:${text})*`;
  return {
    text: whole,
    steps: steps * (max === Infinity && min > 1 ? min + 1 : Math.max(most, 1)),
    count: count * Math.max(1, Math.min(most, size)),
  };
}

function write(node: Node, around: string): Written {
  switch (node.kind) {
    case 'set': {
      const set = node.members.length > 0 ? spell(node.members, 'x') : '^\\x00-\\x{10ffff}';
      const text = around + (node.ignoresCase ? `(?i:[${set}])` : `[${set}]`) + around;
      return { text, steps: 1, count: 1 };
    }
    case 'anchor':
    case 'boundary':
      return { text: ASSERTIONS[node.at], steps: 1, count: 1 };
    case 'repeat':
      return writeRepeat(write(node.part, around), node.min, node.max);
    default: {
      const texts: string[] = [];
      let [steps, count, length] = [node.parts.length === 0 ? 1 : 0, 1, 0];
      for (const part of node.parts) {
        const written = write(part, around);
        checkLimit((steps += written.steps), STEPS);
        checkLimit((length += written.text.length), LENGTH);
        count = Math.max(count, written.count);
        texts.push(written.text);
      }
      const isChoice = node.kind === 'choice' && texts.length > 1;
      return { text: isChoice ? `(?:${texts.join('|')})` : texts.join(''), steps, count };
    }
  }
}

/** The pattern in RE2's syntax. In a marked text, every character is three. */
export function writeRe2(root: Node, isMarked: boolean): string {
  return isMarked ? `(?s)\\A(?:...)*?${write(root, '.').text}` : write(root, '').text;
}
