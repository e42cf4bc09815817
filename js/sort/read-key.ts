import { encodedKey, type Key, valueKey } from '../engine/bridge/key.js';
import type { Compare } from '../engine/collation/rank-by-comparator.js';
import { checkLimit, DEPTH, EXPRESSION_LENGTH } from '../engine/common/limits.js';
import { invalidOption, readOptions } from '../engine/common/options.js';
import { splitSign } from '../engine/common/signed.js';
import type { Snapshot } from '../engine/common/snapshot.js';
import { type Fields, isArray, isRecord, isUniversalName } from '../engine/common/values.js';
import { fieldGetter } from '../engine/reading/field-reader.js';
import { eagerReader, type Getter, lazyReader, pathReader } from '../engine/reading/readers.js';
import { putCompared } from './encoding.js';
import { readOrder, type Settings } from './order.js';

/** A path may come from a URL, so it never reaches what every object inherits. */
function lookUp(holder: unknown, name: string): unknown {
  if (holder === null || holder === undefined) return undefined;
  return isUniversalName(name) && !Object.hasOwn(holder, name)
    ? undefined
    : (holder as Fields)[name];
}

function isSegment(segment: unknown): boolean {
  return typeof segment === 'string' || typeof segment === 'number';
}

function readPath(name: string, by: unknown): { names: readonly string[]; descending: boolean } {
  if (typeof by === 'string') {
    checkLimit(by.length, EXPRESSION_LENGTH);
    const { descending, rest } = splitSign(by);
    return { names: rest === '' ? [] : rest.split('.'), descending };
  }
  if (by === undefined || typeof by === 'function') return { names: [], descending: false };
  if (isArray(by)) checkLimit(by.length, DEPTH);
  if (isArray(by) && by.every(isSegment))
    return { names: Array.from(by, String), descending: false };
  throw invalidOption(`${name}.by`, 'a path, an array of strings and numbers, or a function', by);
}

/** Checks a key now, and returns the way to apply it to rows. */
export function readKey(key: unknown, index: number, settings: Settings): (rows: Snapshot) => Key {
  const name = `keys[${index}]`;
  const isShort = typeof key === 'string' || typeof key === 'function';
  if (!isShort && !isRecord(key))
    throw invalidOption(name, 'a path, a function or an object such as { by }', key);
  const fields = isShort
    ? { by: key }
    : readOptions(key, ['by', 'direction', 'nulls', 'collation', 'compare'], name);
  const { by, compare } = fields;
  if (compare !== undefined && typeof compare !== 'function')
    throw invalidOption(`${name}.compare`, 'a function', compare);

  const { names, descending } = readPath(name, by);
  checkLimit(names.length, DEPTH);
  const { encoding, rules } = readOrder(name, fields, settings, descending);

  return (rows) => {
    const read =
      typeof by === 'function'
        ? eagerReader(rows, by as Getter, index)
        : names.some(isUniversalName)
          ? lazyReader(rows, fieldGetter(names, lookUp))
          : pathReader(rows, names);
    return compare === undefined
      ? encodedKey(read, encoding, rules)
      : valueKey(read, putCompared(compare as Compare<unknown>), rules);
  };
}
