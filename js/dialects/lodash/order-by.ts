import { classTag, isArray } from '../../engine/common/values.js';
import { isArrayLike } from './collection.js';
import { isSame } from './matches.js';
import { sortCollection } from './sort-collection.js';
import type {
  ListFunction,
  ListIteratee,
  Many,
  ObjectFunction,
  ObjectIteratee,
  Order,
} from './types.js';

function listOf(value: unknown): readonly unknown[] {
  return isArray(value) ? value : [value];
}

/** Whether these are the arguments that `map` gives its callback, as in `lists.map(sortBy)`. */
function isCallback(value: unknown, key: unknown, holder: unknown): boolean {
  if (Object(holder) !== holder) return false;
  const fields = holder as Record<string, unknown>;
  const isKey =
    typeof key === 'number'
      ? isArrayLike(holder) && Number.isInteger(key) && key >= 0 && key < holder.length
      : typeof key === 'string' && key in fields;
  return isKey && isSame(fields[key as string], value);
}

/** lodash flattens `arguments` as well as all that `concat` does. */
function spread(argument: unknown): unknown {
  return classTag(argument) === '[object Arguments]' ? Array.from(argument as unknown[]) : argument;
}

/**
 * lodash's `orderBy`. Returns a new array.
 *
 * @example
 * orderBy(users, ['team', 'age'], ['asc', 'desc']);
 */
export function orderBy<Item>(
  collection: ArrayLike<Item> | null | undefined,
  iteratees?: Many<ListFunction<Item>> | Many<ListIteratee<Item>>,
  orders?: Many<Order>,
): Item[];
export function orderBy<Holder extends object>(
  collection: Holder | null | undefined,
  iteratees?: Many<ObjectFunction<Holder>> | Many<ObjectIteratee<Holder>>,
  orders?: Many<Order>,
): Holder[keyof Holder][];
export function orderBy(
  collection: unknown,
  iteratees?: unknown,
  orders?: unknown,
  // `reduce` gives its callback a fourth argument, and then the third is an index.
  isReducing?: unknown,
): unknown[] {
  return sortCollection(collection, listOf(iteratees), isReducing ? [] : listOf(orders));
}

/**
 * lodash's `sortBy`. Returns a new array, ascending by each iteratee in turn.
 *
 * @example
 * sortBy(users, 'team', (user) => user.age);
 */
export function sortBy<Item>(
  collection: ArrayLike<Item> | null | undefined,
  ...iteratees: Many<ListIteratee<Item>>[]
): Item[];
export function sortBy<Holder extends object>(
  collection: Holder | null | undefined,
  ...iteratees: Many<ObjectIteratee<Holder>>[]
): Holder[keyof Holder][];
export function sortBy(collection: unknown, ...rest: unknown[]): unknown[] {
  const [first, second, third] = rest;
  if (isCallback(collection, first, second)) return sortCollection(collection, [], []);
  const given = isCallback(first, second, third) ? [first] : rest;
  // eslint-disable-next-line no-restricted-syntax -- lodash flattens its few arguments as concat does
  return sortCollection(collection, ([] as unknown[]).concat(...given.map(spread)), []);
}
