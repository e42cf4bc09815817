import type { ReadBlock } from '../../engine/bridge/block.js';
import type { Snapshot } from '../../engine/common/snapshot.js';
import { isArray } from '../../engine/common/values.js';
import { interned } from '../../engine/reading/property-sites.js';
import {
  type Getter,
  lazyReader,
  pathReader,
  valueReader,
  valuesOf,
} from '../../engine/reading/readers.js';
import { matcherOf } from './matches.js';
import { isOneName, parsePath } from './parse-path.js';

type Holder = Readonly<Record<PropertyKey, unknown>> | null | undefined;

function nameOf(part: unknown): string | symbol {
  if (typeof part === 'symbol') return part;
  return Object.is(part, -0) ? '-0' : String(part);
}

function propertyOf(holder: unknown, name: PropertyKey): unknown {
  return (holder as Holder)?.[name];
}

function namesGetter(names: readonly PropertyKey[]): Getter {
  return names.length === 0 ? () => undefined : (item) => names.reduce(propertyOf, item);
}

function namesReader(items: Snapshot, names: readonly (string | symbol)[]): ReadBlock {
  return names.length > 0 && names.every((name) => typeof name === 'string')
    ? pathReader(items, names)
    : lazyReader(items, namesGetter(names));
}

/** An item that has the whole text as a name is not looked into. */
function textReader(items: Snapshot, text: string): ReadBlock {
  if (isOneName(text)) return pathReader(items, [text]);
  const [names, whole] = [parsePath(text), interned(text)];
  const hasWhole = (item: unknown): boolean => whole in Object(item);
  if (!items.parts.some((part) => part.some(hasWhole))) return namesReader(items, names);
  const follow = namesGetter(names);
  return lazyReader(items, (item) => (hasWhole(item) ? propertyOf(item, whole) : follow(item)));
}

function pathOrNameReader(items: Snapshot, path: unknown): ReadBlock {
  if (isArray(path)) return namesReader(items, Array.from(path, nameOf));
  const name = nameOf(path);
  return typeof name === 'symbol' || typeof path === 'number'
    ? namesReader(items, [name])
    : textReader(items, name);
}

/** A function is called exactly once for each item, however often its values are read. */
export function readIteratee(items: Snapshot, iteratee: unknown): ReadBlock {
  if (typeof iteratee === 'string') return textReader(items, iteratee);
  if (typeof iteratee === 'function') return valueReader(valuesOf(items, iteratee as Getter));
  if (iteratee === null || iteratee === undefined) return pathReader(items, []);
  // lodash takes any list for a path here, a pair of name and value too.
  if (isArray(iteratee))
    return pathOrNameReader(items, iteratee.length === 1 ? iteratee[0] : iteratee);
  if (typeof iteratee === 'object') return lazyReader(items, matcherOf(iteratee));
  return pathOrNameReader(items, iteratee);
}
