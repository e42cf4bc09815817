import { checkLimit, ROWS } from '../../engine/common/limits.js';
import { isOrdinaryArray, Snapshot } from '../../engine/common/snapshot.js';

export function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  if (value === null || value === undefined || typeof value === 'function') return false;
  const { length } = value as ArrayLike<unknown>;
  return Number.isSafeInteger(length) && length >= 0;
}

/** lodash uses no iterator: a string is its UTF-16 units, and a Map or Set is empty. */
export function itemsOf(collection: unknown): Snapshot {
  if (!isArrayLike(collection)) return new Snapshot(Object.values(collection ?? []));
  const { length } = collection;
  checkLimit(length, ROWS);
  if (isOrdinaryArray(collection)) return new Snapshot(collection);
  return new Snapshot(Array.from({ length }, (_, index) => collection[index]));
}
