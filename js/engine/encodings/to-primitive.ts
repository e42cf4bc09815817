import { checkLimit, DEPTH } from '../common/limits.js';
import { isArray, isObject } from '../common/values.js';

interface Convertible {
  valueOf?: unknown;
  toString?: unknown;
  [Symbol.toPrimitive]?: unknown;
}

export function callValueOf(object: Convertible): unknown {
  const { valueOf } = object;
  // The same result, but V8 inlines getTime.
  if (valueOf === Date.prototype.valueOf) return Date.prototype.getTime.call(object);
  return typeof valueOf === 'function' ? valueOf.call(object) : object;
}

/** An array's `toString` recurses, and how deep it can go is up to the engine's stack. */
function callToString(object: object, toString: () => unknown): unknown {
  try {
    return toString.call(object);
  } catch (error) {
    // A Map's loop sees additions.
    const depths = new Map<unknown, number>([[object, 1]]);
    for (const [value, depth] of depths) {
      checkLimit(depth, DEPTH);
      if (isArray(value))
        for (const item of value)
          if (isArray(item) && !depths.has(item)) depths.set(item, depth + 1);
    }
    throw error;
  }
}

export function afterValueOf(value: unknown): unknown {
  if (!isObject(value)) return value;
  const { toString } = value as Convertible;
  const isCustom = typeof toString === 'function' && toString !== Object.prototype.toString;
  return isCustom ? callToString(value, toString as () => unknown) : value;
}

/**
 * The conversion of AngularTS's orderBy: `valueOf`, then a `toString` other than Object's, each
 * applied to what the one before returned. An object that neither converts stays an object.
 */
export function toPrimitive(object: Convertible): unknown {
  return afterValueOf(callValueOf(object));
}

/**
 * What `<` makes of an object. Where that would throw for want of a primitive, this gives an object.
 * `onError` is for a host that converts a value only if it has another to compare it with.
 */
export function primitiveOf(object: object, onError?: (error: unknown) => never): unknown {
  try {
    const { [Symbol.toPrimitive]: convert, toString } = object as Convertible;
    if (typeof convert === 'function' && convert !== Date.prototype[Symbol.toPrimitive])
      return convert.call(object, 'number');
    const value = callValueOf(object);
    return Object(value) === value && typeof toString === 'function'
      ? callToString(object, toString as () => unknown)
      : value;
  } catch (error) {
    onError?.(error);
    throw error;
  }
}
