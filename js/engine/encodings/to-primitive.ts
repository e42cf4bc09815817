import { isObject } from '../common/values.js';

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

export function afterValueOf(value: unknown): unknown {
  if (!isObject(value)) return value;
  const { toString } = value as Convertible;
  const isCustom = typeof toString === 'function' && toString !== Object.prototype.toString;
  return isCustom ? toString.call(value) : value;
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
      ? toString.call(object)
      : value;
  } catch (error) {
    onError?.(error);
    throw error;
  }
}
