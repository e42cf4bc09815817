import { RE2JS, RE2JSSyntaxException } from 're2js';
import { parsePattern } from './parse-pattern.js';
import { OtherSyntax, Unsupported } from './scanner.js';
import { markerFor } from './word-marks.js';
import { writeRe2 } from './write-re2.js';

export type Matches = (text: string) => boolean;

function compileLinear(pattern: string): Matches {
  const root = parsePattern(pattern);
  const mark = markerFor(root);
  const compiled = RE2JS.compile(writeRe2(root, mark !== undefined));
  return (text) => compiled.test(mark ? mark(text) : text);
}

/** Takes leading flags in Rust's manner, and the escapes that only a pattern without `u` allows. */
function compileBacktracking(pattern: string): Matches | undefined {
  const [prefix, flags] = /^\(\?([ims]+)\)/.exec(pattern) ?? ['', ''];
  for (const unicode of ['u', '']) {
    try {
      const compiled = new RegExp(pattern.slice(prefix.length), flags + unicode);
      return (text) => compiled.test(text);
    } catch {
      continue;
    }
  }
  return undefined;
}

/**
 * A pattern in Rust's syntax, as the reference connector takes, runs in linear time. Any other goes
 * to JavaScript. For a pattern that is refused, the result says what it must be.
 */
export function compilePattern(pattern: string, mayBacktrack: boolean): Matches | string {
  try {
    return compileLinear(pattern);
  } catch (error) {
    if (error instanceof Unsupported) return error.message;
    if (error instanceof RE2JSSyntaxException) return 'a smaller or less deeply nested pattern';
    if (!(error instanceof OtherSyntax)) throw error;
  }
  const matches = compileBacktracking(pattern);
  if (!matches) return 'a regular expression';
  return mayBacktrack
    ? matches
    : `a pattern in Rust's syntax, without lookaround or back-references, since the option backtracking is false`;
}
