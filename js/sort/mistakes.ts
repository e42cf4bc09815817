// Keys that cannot mean what their author meant. Earlier releases took them, so they only warn.

import type { Compare } from '../engine/collation/rank-by-comparator.js';
import { fromEscapes } from '../engine/common/from-escapes.js';
import type { Snapshot } from '../engine/common/snapshot.js';
import type { Fields } from '../engine/common/values.js';
import { warnOnce } from '../engine/common/warn-once.js';
import { type Getter, valuesOf } from '../engine/reading/readers.js';

export function checkNotPromise(value: Fields): void {
  if (typeof value.then !== 'function') return;
  warnOnce(
    'A key gives promises, which all tie. Await the values first, and sort with a function that is not async.',
  );
}

/** `(row, index) => row.name` is a fine key, and so is `parseInt`. A collator's `compare` has no name. */
function usesSecondParameter(key: Getter): boolean {
  const source = Function.prototype.toString.call(key);
  if (source.includes('[native code]')) return key.name !== 'parseInt';
  const second = /^[^(]*\(\s*[\w$]+\s*,\s*([\w$]+)/.exec(source)?.[1];
  return (
    second === undefined || source.split(/[^\w$]+/).filter((word) => word === second).length > 1
  );
}

/** Against undefined, a comparator gives NaN, one sign for all, or the signs of a comparison with its name. */
export function isVerdict(value: unknown, first: unknown): boolean {
  return first === 0 || first === false
    ? value === first
    : Number.isNaN(value) || value === 1 || value === -1;
}

function areVerdicts(values: readonly unknown[]): boolean {
  return values.length > 1 && values.every((value) => isVerdict(value, values[0]));
}

/** For a key function of two parameters that has thrown, or given only verdicts. */
export function warnIfComparator(key: Getter): void {
  if (!usesSecondParameter(key)) return;
  warnOnce(
    fromEscapes(
      'A key function gets one row, but this one takes two, like a comparator. Write sort(rows, { compare: (a, b) => \\u2026 }).',
    ),
  );
}

/** The values of a key function that takes two parameters, as a comparator does. */
export function valuesOfSuspect(rows: Snapshot, key: Getter): unknown[] {
  let values: unknown[] | undefined;
  try {
    return (values = valuesOf(rows, key));
  } finally {
    if (!values || areVerdicts(values)) warnIfComparator(key);
  }
}

/** `a < b ? -1 : a > b` gives booleans too, and is right. So the pair is also tried the other way. */
export function watchedForBooleans(compare: Compare<unknown>): Compare<unknown> {
  let isDecided = false;
  return (a, b) => {
    const result: unknown = compare(a, b);
    if (typeof result === 'boolean' && !isDecided) {
      const reversed: unknown = compare(b, a);
      isDecided = reversed !== result;
      if (reversed === !result) {
        warnOnce(
          'compare returns booleans, which give no order. Return a negative number, zero or a positive one: (a, b) => (a < b ? -1 : a > b ? 1 : 0).',
        );
      }
    }
    return result as number;
  };
}
