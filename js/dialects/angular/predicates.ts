import { checkLimit, KEYS } from '../../engine/common/limits.js';
import { splitSign } from '../../engine/common/signed.js';
import { isArray } from '../../engine/common/values.js';
import type { Getter } from '../../engine/reading/readers.js';

/** How to get a key from an item. `path`, if present, is a faster way to the same value. */
export interface Accessor {
  readonly get: Getter;
  readonly path: readonly string[] | undefined;
}

export interface Predicate extends Accessor {
  readonly descending: boolean;
}

const ITSELF: Accessor = { get: (item) => item, path: [] };

function readPredicate(predicate: unknown, compile: (source: string) => Accessor): Predicate {
  if (typeof predicate === 'function')
    return { get: predicate as Getter, path: undefined, descending: false };
  // The hosts take anything else to mean the item itself.
  const { descending, rest } = splitSign(typeof predicate === 'string' ? predicate : '');
  const { get, path } = rest === '' ? ITSELF : compile(rest);
  return { get, path, descending };
}

export function readPredicates(
  expression: unknown,
  compile: (source: string) => Accessor,
): Predicate[] {
  if (!isArray(expression)) return [readPredicate(expression, compile)];
  checkLimit(expression.length, KEYS);
  if (expression.length === 0) return [readPredicate('+', compile)];
  const predicates = new Array<Predicate>(expression.length);
  for (let i = 0; i < predicates.length; i++) predicates[i] = readPredicate(expression[i], compile);
  return predicates;
}
