// Copying a long string into the core costs as much as comparing it several times. So text is better
// compared where it is if there is little of it, or if it is in order already.

import { MAX_PLAIN_TEXT, MAX_SHORT_ROWS } from './short-lists.js';
import { leadingRun, type PlainKey } from './sort-plainly.js';

/** Up to here, each unit of a typical string makes one more row quicker to compare than to copy. */
const MAX_SHORT_TEXTS = 128;
/** With more rows, the core sorts short text quickly enough in any order, and long text gets a trial first. */
const MAX_UNTRIED_ROWS = 512;
const MIN_LONG_TEXT = 24;
const TRIED_ROWS = 8;
const MIN_SHARE_IN_ORDER = 15 / 16;

/** What `sortPlainly` can go on with. */
export interface HeadStart {
  readonly keys: readonly PlainKey[];
  readonly run: number[];
}

export function startPlainly(rows: number, keys: readonly PlainKey[]): HeadStart {
  return { keys, run: leadingRun(rows, keys) };
}

/** Undefined where the core is quicker. `keysFor` gives the keys of that many leading rows. */
export function headStartOnText(
  rows: number,
  firstValue: unknown,
  keysFor: (rows: number) => PlainKey[],
): HeadStart | undefined {
  if (typeof firstValue !== 'string' || firstValue.length > MAX_PLAIN_TEXT) return undefined;
  const { length } = firstValue;
  if (rows <= Math.min(MAX_SHORT_ROWS + length, MAX_SHORT_TEXTS))
    return startPlainly(rows, keysFor(rows));
  if (rows > MAX_UNTRIED_ROWS) {
    if (length < MIN_LONG_TEXT) return undefined;
    if (leadingRun(TRIED_ROWS, keysFor(TRIED_ROWS)).length < TRIED_ROWS) return undefined;
  }
  const start = startPlainly(rows, keysFor(rows));
  return start.run.length >= rows * MIN_SHARE_IN_ORDER ? start : undefined;
}
