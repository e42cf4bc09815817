// The object shorthand: whether an item holds all that a pattern does, as by lodash's `matches`.

import { checkLimit, DEPTH } from '../../engine/common/limits.js';
import { classTag, isArray, isObject } from '../../engine/common/values.js';
import type { Getter } from '../../engine/reading/readers.js';

type Holder = Readonly<Record<PropertyKey, unknown>>;

/** The patterns and values that are being compared, each with the other, so that cycles end. */
type OpenPairs = Map<unknown, unknown>;

const PLAIN = '[object Object]';

/** lodash sees through a tag that can be overwritten, as decimal.js has one. */
function kindOf(value: unknown): string {
  const tag = classTag(value);
  if (tag === PLAIN || tag === '[object Arguments]') return PLAIN;
  for (let holder = value; isObject(holder); holder = Object.getPrototypeOf(holder)) {
    const own = Object.getOwnPropertyDescriptor(holder, Symbol.toStringTag);
    if (own) return own.writable ? PLAIN : tag;
  }
  return tag;
}

/** As a Map compares its keys. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

function bytesOf(value: ArrayBuffer | DataView): string {
  const view = ArrayBuffer.isView(value) ? value : new DataView(value);
  return `${view.byteOffset} ${view.byteLength} ${new Uint8Array(view.buffer).join()}`;
}

/** What stands for an object that has no parts to match. Any other object stands for itself. */
function essenceOf(value: unknown, kind: string): unknown {
  if (/ (?:Boolean|Date|Number|String|Symbol)]/.test(kind)) return (value as object).valueOf();
  if (kind === '[object RegExp]') return String(value);
  if (kind === '[object Error]') return `${(value as Error).name}\n${(value as Error).message}`;
  return / (?:ArrayBuffer|DataView)]/.test(kind) ? bytesOf(value as DataView) : value;
}

/** In any order. Each part of the pattern takes the first free item that it matches. */
function holdsItems(
  value: Iterable<unknown>,
  pattern: Iterable<unknown>,
  open: OpenPairs,
): boolean {
  const free = Array.from(value);
  return Array.from(pattern).every((part) => {
    const index = free.findIndex((item) => holds(item, part, open));
    return index >= 0 && free.splice(index, 1);
  });
}

function holdsFields(value: Holder, pattern: Holder, open: OpenPairs): boolean {
  const fields = { ...pattern };
  return Reflect.ownKeys(fields).every(
    (name) => name in value && holds(value[name], fields[name], open),
  );
}

function holds(value: unknown, pattern: unknown, open: OpenPairs): boolean {
  if (isSame(value, pattern)) return true;
  if (!isObject(value) && !isObject(pattern)) return false;
  const kind = kindOf(pattern);
  if (kind !== kindOf(value)) return false;
  const hasItems = isArray(pattern) || /(?: Map| Set|\dArray|ClampedArray)]/.test(kind);
  if (!hasItems && kind !== PLAIN) return isSame(essenceOf(value, kind), essenceOf(pattern, kind));

  if (open.has(pattern) && open.has(value)) return open.get(pattern) === value;
  checkLimit(open.size / 2, DEPTH);
  const deeper = new Map(open).set(pattern, value).set(value, pattern);
  return hasItems
    ? holdsItems(value as Iterable<unknown>, pattern as Iterable<unknown>, deeper)
    : holdsFields(value as Holder, pattern as Holder, deeper);
}

export function matcherOf(pattern: object): Getter {
  const fields = Object.entries(pattern);
  const none: OpenPairs = new Map();
  return (item) => {
    if (item === null || item === undefined) return fields.length === 0;
    const holder = Object(item) as Holder;
    return fields.every(([name, part]) => {
      const value = holder[name];
      if (value === undefined && !(name in holder)) return false;
      // At this level alone, a primitive does not match its boxed form.
      return isObject(part) || Number.isNaN(part) ? holds(value, part, none) : value === part;
    });
  };
}
