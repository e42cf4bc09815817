import { type Fields, isUniversalName } from '../../engine/common/values.js';

interface Entries {
  has(key: unknown): unknown;
  get(key: unknown): unknown;
}

function hasEntries(holder: unknown): holder is Entries {
  const { get, has } = holder as Fields;
  return typeof get === 'function' && typeof has === 'function';
}

/** A path may come from a URL, so it never reaches what every object inherits. */
function hasProperty(holder: unknown, name: string): boolean {
  return isUniversalName(name) ? Object.hasOwn(holder as object, name) : name in Object(holder);
}

/** A path cannot tell 0 from '0', but a Map does. */
function entryKey(holder: Entries, name: string): unknown {
  if (holder.has(name)) return name;
  const number = Number(name);
  return String(number) === name && holder.has(number) ? number : undefined;
}

/** What a Map, or anything with `get` and `has`, holds under a name that is not its property. */
export function entryOf(holder: unknown, name: string): unknown {
  if (holder === null || holder === undefined || !hasEntries(holder)) return undefined;
  const key = hasProperty(holder, name) ? undefined : entryKey(holder, name);
  return key === undefined ? undefined : holder.get(key);
}

export function lookUp(holder: unknown, name: string): unknown {
  if (holder === null || holder === undefined) return undefined;
  const isHidden = isUniversalName(name) && !hasProperty(holder, name);
  const value = isHidden ? undefined : (holder as Fields)[name];
  return value === undefined ? entryOf(holder, name) : value;
}

/** Calls no getter where it need not, but a Proxy may answer a name that it does not admit to. */
export function hasName(holder: unknown, name: string): boolean {
  if (holder === null || holder === undefined) return false;
  return hasProperty(holder, name) || lookUp(holder, name) !== undefined;
}
