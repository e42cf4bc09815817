// RE2's `\b` knows only ASCII, and it has no boundary for one side of a word. So the text is matched
// with a mark on both sides of each character, and assertions see the marks: a letter for a word's
// character, and a line feed where `^` and `$` are to hold.

import type { Node } from './parse-pattern.js';
import { Unsupported } from './scanner.js';
import { WORD } from './unicode.js';

function leavesOf(node: Node): Node[] {
  if (node.kind === 'repeat') return leavesOf(node.part);
  return 'parts' in node ? node.parts.flatMap(leavesOf) : [node];
}

/** The way to mark a text for this pattern, if it needs marks. */
export function markerFor(root: Node): ((text: string) => string) | undefined {
  const leaves = leavesOf(root);
  const boundaries = leaves.filter((leaf) => leaf.kind === 'boundary');
  const isUnicode = boundaries.some((boundary) => boundary.isUnicode);
  const isOneSided = boundaries.some(({ at }) => at !== 'b' && at !== 'B');
  if (!isUnicode && !isOneSided) return undefined;

  if (boundaries.some((boundary) => boundary.isUnicode !== isUnicode))
    throw new Unsupported('a pattern whose word boundaries are all Unicode or all ASCII');
  if (isOneSided && leaves.some((leaf) => leaf.kind === 'anchor' && leaf.at.startsWith('line')))
    throw new Unsupported('a pattern without both a one-sided word boundary and the flag m');

  const word = new RegExp(isUnicode ? `[${WORD}]` : '\\w', 'u');
  return (text) => {
    let marked = '';
    for (const character of text) {
      const mark = word.test(character) ? 'w' : isOneSided || character === '\n' ? '\n' : ' ';
      marked += mark + character + mark;
    }
    return marked;
  };
}
