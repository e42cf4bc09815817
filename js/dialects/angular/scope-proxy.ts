// AngularTS follows a row only through its scope proxy, so the result must hold the proxies, and
// taking them out of the collection is most of a sort. A key need not go through them, though: each
// object or Date on its path would cost as much again.

import type { ReadBlock } from '../../engine/bridge/block.js';
import type { Snapshot } from '../../engine/common/snapshot.js';
import { isObject } from '../../engine/common/values.js';
import { type Getter, lazyReader } from '../../engine/reading/readers.js';

const IS_SCOPE_PROXY = /* @__PURE__ */ Symbol.for('@angular-wave/angular.ts/isProxy');

/** A proxy answers such names itself, whatever its target holds. */
const SCOPE_NAME = /^(?:\$|_children$)/;

/** Any other object is converted by the app's code, which must get the proxy as `this`. */
function isSameWithoutProxy(value: unknown): boolean {
  return isObject(value) ? value.valueOf === Date.prototype.valueOf : typeof value !== 'function';
}

/**
 * Reads what `get` gives for `path`, or is undefined unless the items are scope proxies. It looks
 * behind a proxy by property descriptor, since reading `$target` changes the scope's own state.
 */
export function scopeProxyReader(
  items: Snapshot,
  path: readonly string[],
  get: Getter,
): ReadBlock | undefined {
  const first = items.at(0);
  if (!isObject(first) || !(first as Record<symbol, unknown>)[IS_SCOPE_PROXY]) return undefined;
  if (path.length === 0 || path.some((name) => SCOPE_NAME.test(name))) return undefined;
  return lazyReader(items, (item) => {
    const own = isObject(item) ? Reflect.getOwnPropertyDescriptor(item, path[0]) : undefined;
    let value: unknown = own?.value;
    let level = 1;
    for (; level < path.length && isObject(value); level++) value = value[path[level]];
    const isFound = level === path.length && value !== undefined && isSameWithoutProxy(value);
    return isFound ? value : get(item);
  });
}
