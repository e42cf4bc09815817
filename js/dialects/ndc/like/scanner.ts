import { checkLimit, type Limit } from '../../../engine/common/limits.js';

/** The pattern is not in Rust's syntax, though it may be in JavaScript's. */
export class OtherSyntax extends Error {}

/** The pattern is Rust's, but cannot be run here. The message says what a pattern must be. */
export class Unsupported extends Error {}

/** Rust's own limit. */
const MAX_NESTING = 250;
/** `\w` has about 800, and Rust refuses a pattern with a few hundred of it. */
const RANGES: Limit = { most: 500_000, unit: 'ranges of characters in a pattern' };

/** A place in a pattern, with the flags that hold there. */
export class Scanner {
  flags: ReadonlySet<string> = new Set('u');
  private at = 0;
  private ranges = 0;

  constructor(private readonly pattern: string) {}

  /** Passes what a sticky expression matches here. */
  take(token: RegExp): RegExpExecArray | undefined {
    token.lastIndex = this.at;
    const match = token.exec(this.pattern) ?? undefined;
    if (match) this.at = token.lastIndex;
    return match;
  }

  /** Like `take`, after any space and comments that the flag `x` allows. */
  next(token: RegExp): RegExpExecArray | undefined {
    if (this.flags.has('x')) while (this.take(/\p{White_Space}+|#[^\n]*/uy));
    return this.take(token);
  }

  expect(token: RegExp): RegExpExecArray {
    return this.next(token) ?? this.fail();
  }

  fail(): never {
    throw new OtherSyntax();
  }

  checkNesting(depth: number): void {
    if (depth > MAX_NESTING) this.fail();
  }

  /** Bounds the work that a client's pattern can cause before any row is read. */
  counted<Ranges extends readonly unknown[]>(ranges: Ranges, extra = 0): Ranges {
    checkLimit((this.ranges += ranges.length + extra), RANGES);
    return ranges;
  }
}
