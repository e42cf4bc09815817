import { isOrdinaryArray, Snapshot } from '../../engine/common/snapshot.js';
import { checkLimit, ROWS } from '../../engine/common/limits.js';
import { isArray, isIterable, isObject } from '../../engine/common/values.js';

/** A private copy of a collection. The hosts skip holes, and leave as many at the end. */
export interface Collection {
  readonly items: Snapshot;
  /** Each item's index in the original, if that has holes. */
  readonly indices: readonly number[] | undefined;
  readonly length: number;
}

export function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  if (isArray(value) || typeof value === 'string') return true;
  if (!isObject(value) || value.window === value) return false;
  const { length } = value;
  if (typeof length !== 'number') return false;
  // The hosts refuse an empty typed array or `arguments`, against their own documentation.
  if (length === 0 && (isIterable(value) || typeof value.splice === 'function')) return true;
  return (length >= 0 && length - 1 in value) || typeof value.item === 'function';
}

export function copyCollection(collection: ArrayLike<unknown>): Collection {
  const length = Math.max(Math.floor(collection.length) || 0, 0);
  checkLimit(length, ROWS);
  if (isOrdinaryArray(collection) && !collection.includes(undefined)) {
    return { items: new Snapshot(collection), indices: undefined, length };
  }

  const source = Object(collection) as ArrayLike<unknown>;
  const items: unknown[] = [];
  let indices: number[] | undefined;
  for (let i = 0; i < length; i++) {
    const item = source[i];
    if (item !== undefined || i in source) {
      items.push(item);
      indices?.push(i);
    } else {
      indices ??= items.map((_, index) => index);
    }
  }
  return { items: new Snapshot(items), indices, length };
}

/** The hosts build their result with `map`, so it is of the class that the input's `map` gives. */
export function inClassOf(input: ArrayLike<unknown>, sorted: unknown[]): unknown[] {
  if (!isArray(input) || isOrdinaryArray(input)) return sorted;
  const { constructor } = input as object;
  return Object.assign(sorted, { constructor }).map((item) => item);
}
