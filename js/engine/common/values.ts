// These tests avoid instanceof, which fails on values from an iframe, a vm context or Jest.

export type Fields = Readonly<Record<string, unknown>>;

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

/** An object that is not an array. */
export function isRecord(value: unknown): value is Fields {
  return isObject(value) && !Array.isArray(value);
}

/** Array.isArray, without the `any`. */
export function isArray(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return (
    typeof (value as Partial<Iterable<unknown>> | null | undefined)?.[Symbol.iterator] ===
    'function'
  );
}

export function classTag(value: unknown): string {
  return Object.prototype.toString.call(value);
}

export function isDate(value: unknown): value is Date {
  return (
    typeof (value as Partial<Date> | null | undefined)?.getTime === 'function' &&
    (value instanceof Date || classTag(value) === '[object Date]')
  );
}

/** A Date with a `valueOf` of its own goes by that instead. */
export function isPlainDate(value: unknown): value is Date {
  return isObject(value) && value.valueOf === Date.prototype.valueOf;
}

export function isMap(value: unknown): value is ReadonlyMap<unknown, unknown> {
  return classTag(value) === '[object Map]';
}

/** Whether every object has this name, as it has `constructor` and `toString`. */
export function isUniversalName(name: string): boolean {
  return name in Object.prototype;
}

/** A field of a record. What it inherits from Object is not data, so that counts as absent. */
export function fieldOf(holder: unknown, name: string): unknown {
  if (!isRecord(holder)) return undefined;
  const value = holder[name];
  const mayBeUniversal = typeof value === 'function' || name === '__proto__';
  return mayBeUniversal && isUniversalName(name) && !Object.hasOwn(holder, name)
    ? undefined
    : value;
}

export function fieldAt(holder: unknown, path: readonly string[]): unknown {
  let value = holder;
  for (const name of path) value = fieldOf(value, name);
  return value;
}
