import type { ReadBlock } from '../engine/bridge/block.js';
import { type Key, valueKey } from '../engine/bridge/key.js';
import type { Compare } from '../engine/collation/rank-by-comparator.js';
import { checkLimit, DEPTH, EXPRESSION_LENGTH } from '../engine/common/limits.js';
import { invalidOption, readOptions } from '../engine/common/options.js';
import type { Snapshot } from '../engine/common/snapshot.js';
import { type Fields, isArray, isRecord } from '../engine/common/values.js';
import { eagerReader, type Getter, valueReader } from '../engine/reading/readers.js';
import { valuesOfSuspect, watchedForBooleans } from './mistakes.js';
import { keyFor, labelsOf, readOrder, rulesOf, type Settings } from './order.js';
import { readerOf, resolvePath } from './paths/resolve-path.js';
import { plainSpelling, type Spelling } from './paths/spellings.js';
import { putCompared } from './values/encoding.js';

const FIELDS = ['by', 'direction', 'nulls', 'collation', 'compare', 'as', 'missing', 'order'];
const BY = 'a path, an index, an array of strings and numbers, or a function';

function isSegment(segment: unknown): boolean {
  return typeof segment === 'string' || typeof segment === 'number';
}

function readSpelling(name: string, by: unknown): Spelling {
  if (typeof by === 'string') {
    checkLimit(by.length, EXPRESSION_LENGTH);
    return plainSpelling(by);
  }
  if (by === undefined || typeof by === 'function') return { names: [], descending: false };
  const segments = Number.isSafeInteger(by) && (by as number) >= 0 ? [by] : by;
  if (isArray(segments)) checkLimit(segments.length, DEPTH);
  if (isArray(segments) && segments.every(isSegment))
    return { names: Array.from(segments, String), descending: false };
  throw invalidOption(name, BY, by);
}

function functionReader(rows: Snapshot, get: Getter, index: number): ReadBlock {
  return get.length === 2 ? valueReader(valuesOfSuspect(rows, get)) : eagerReader(rows, get, index);
}

/** Checks a key now, and returns the way to apply it to rows. Undefined if the key is skipped. */
export function readKey(
  key: unknown,
  index: number,
  settings: Settings,
): ((rows: Snapshot) => Key) | undefined {
  const name = `keys[${index}]`;
  if (key === undefined || key === null)
    throw invalidOption(name, 'a path, a function or an object such as { by }', key);
  const fields: Fields = isRecord(key) ? readOptions(key, FIELDS, name) : { by: key };
  const { by, compare } = fields;
  if (compare !== undefined && typeof compare !== 'function')
    throw invalidOption(`${name}.compare`, 'a function', compare);
  if (compare !== undefined && fields.as !== undefined)
    throw invalidOption(
      `${name}.as`,
      'absent beside compare, which gets values as they are',
      fields.as,
    );
  const order = readOrder(name, fields, settings, FIELDS);
  if (order === undefined) return undefined;
  const plain = readSpelling(fields === key ? `${name}.by` : name, by);
  checkLimit(plain.names.length, DEPTH);

  return (rows) => {
    const spelling = resolvePath(rows, plain, typeof by === 'string' ? by : undefined);
    const read =
      typeof by === 'function'
        ? functionReader(rows, by as Getter, index)
        : readerOf(rows, spelling);
    if (compare === undefined) return keyFor(read, order, spelling.descending);
    return valueKey(
      labelsOf(order)?.replacing(read) ?? read,
      putCompared(watchedForBooleans(compare as Compare<unknown>)),
      rulesOf(order, spelling.descending),
    );
  };
}
