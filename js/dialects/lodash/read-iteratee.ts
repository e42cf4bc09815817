import type { Snapshot } from '../../engine/common/snapshot.js';
import { isArray } from '../../engine/common/values.js';
import { interned } from '../../engine/reading/property-sites.js';
import { type Getter, valuesOf } from '../../engine/reading/readers.js';
import { matcherOf } from './matches.js';
import { isOneName, parsePath } from './parse-path.js';

type Holder = Readonly<Record<PropertyKey, unknown>> | null | undefined;

/** How to get an item's key. Each of the others, if present, is a faster way to the same values. */
export interface Iteratee {
  readonly get: Getter;
  readonly path: readonly string[] | undefined;
  readonly values: readonly unknown[] | undefined;
}

function byGetter(get: Getter, path?: readonly string[]): Iteratee {
  return { get, path, values: undefined };
}

function nameOf(part: unknown): string | symbol {
  if (typeof part === 'symbol') return part;
  return Object.is(part, -0) ? '-0' : String(part);
}

function propertyOf(holder: unknown, name: PropertyKey): unknown {
  return (holder as Holder)?.[name];
}

function byNames(names: readonly (string | symbol)[]): Iteratee {
  if (names.length === 0) return byGetter(() => undefined);
  const isPath = names.every((name) => typeof name === 'string');
  return byGetter((item) => names.reduce(propertyOf, item), isPath ? names : undefined);
}

/** An item that has the whole text as a name is not looked into. */
function byText(items: Snapshot, text: string): Iteratee {
  if (isOneName(text)) return byGetter((item) => propertyOf(item, text), [text]);
  const [followed, whole] = [byNames(parsePath(text)), interned(text)];
  const hasWhole = (item: unknown): boolean => whole in Object(item);
  if (!items.parts.some((part) => part.some(hasWhole))) return followed;
  return byGetter((item) => (hasWhole(item) ? propertyOf(item, whole) : followed.get(item)));
}

function byPathOrName(items: Snapshot, path: unknown): Iteratee {
  if (isArray(path)) return byNames(Array.from(path, nameOf));
  const name = nameOf(path);
  return typeof name === 'symbol' || typeof path === 'number'
    ? byNames([name])
    : byText(items, name);
}

/** A function is called exactly once for each item, however often its values are read. */
export function readIteratee(items: Snapshot, iteratee: unknown): Iteratee {
  if (typeof iteratee === 'string') return byText(items, iteratee);
  if (typeof iteratee === 'function')
    return {
      get: iteratee as Getter,
      path: undefined,
      values: valuesOf(items, iteratee as Getter),
    };
  if (iteratee === null || iteratee === undefined) return byGetter((item) => item, []);
  // lodash takes any list for a path here, a pair of name and value too.
  if (isArray(iteratee)) return byPathOrName(items, iteratee.length === 1 ? iteratee[0] : iteratee);
  if (typeof iteratee === 'object') return byGetter(matcherOf(iteratee));
  return byPathOrName(items, iteratee);
}
