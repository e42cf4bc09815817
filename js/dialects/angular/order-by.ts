import { CASELESS } from '../../engine/collation/order-options.js';
import { type Fields, isArray, isObject } from '../../engine/common/values.js';
import { warnOnce } from '../../engine/common/warn-once.js';
import { expressionCompiler } from '../../engine/expressions/compile.js';
import { checkName } from '../../engine/expressions/guards.js';
import { pathReader } from '../../engine/reading/readers.js';
import { sortByGuess } from '../../engine/routes/by-guess.js';
import { sortInJs } from '../../engine/routes/in-js.js';
import { sharedCore } from '../../engine/runtime/shared-core.js';
import { isArrayLike } from './collection.js';
import { angularEncoding } from './encoding.js';
import type { Flavour } from './flavour.js';
import { notArray } from './not-array.js';
import { orderCollection } from './order-collection.js';
import type { Accessor } from './predicates.js';
import type { OrderByComparator, OrderByExpression } from './types.js';

const compileExpression = /* @__PURE__ */ expressionCompiler(
  (holder, name) => (holder as Fields | null | undefined)?.[name],
);

function compile(source: string): Accessor {
  const { evaluate, constant, path } = compileExpression(source);
  if (!constant) return { get: evaluate, path };
  const name = checkName(String(evaluate(undefined)), source);
  return { get: (item) => (isObject(item) ? item[name] : undefined), path: undefined };
}

/** 'desc' alone is left be, since as `reverse` it does what it says. */
function checkNotLodashOrders(reverse: unknown): void {
  const orders = isArray(reverse) ? reverse : reverse === 'asc' ? [reverse] : [];
  if (!orders.some((order) => order === 'asc' || order === 'desc')) return;
  warnOnce(
    `orderBy's third argument is reverse, so lodash's orders all descend. Use 'orderby-wasm/lodash', or signs: orderBy(rows, ['a', '-b']).`,
  );
}

let standalone: Flavour | undefined;

/**
 * AngularTS's `orderBy` filter as a function. Returns a new array; null and undefined pass through.
 *
 * @example
 * orderBy(cities, ['country', '-population']);
 */
export function orderBy<Item>(
  collection: ArrayLike<Item>,
  expression?: OrderByExpression<Item> | null,
  reverse?: boolean | null,
  comparator?: OrderByComparator | null,
): Item[];
export function orderBy<Item, Absent extends null | undefined>(
  collection: ArrayLike<Item> | Absent,
  expression?: OrderByExpression<Item> | null,
  reverse?: boolean | null,
  comparator?: OrderByComparator | null,
): Item[] | Absent;
export function orderBy(
  collection: unknown,
  expression?: unknown,
  reverse?: unknown,
  comparator?: unknown,
): unknown {
  if (!isArrayLike(collection)) {
    if (collection === null || collection === undefined) return collection;
    // AngularTS returns what a function gives, unsorted.
    if (typeof collection === 'function') return (collection as () => unknown)();
    throw notArray(collection);
  }
  if (reverse) checkNotLodashOrders(reverse);
  standalone ??= {
    isAngularJs: false,
    routes: { inJs: sortInJs, byGuess: sortByGuess },
    compile,
    pathReader: (items, path) => pathReader(items, path),
    encoding: angularEncoding(false, CASELESS),
    text: CASELESS.mode,
    nulls: undefined,
  };
  // With no host to hand over to, a core that cannot start must show with a short list too.
  if (typeof comparator !== 'function') sharedCore();
  return orderCollection(standalone, collection, expression, reverse, comparator);
}
