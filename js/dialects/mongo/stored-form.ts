// What MongoDB's driver makes of a JavaScript value when it stores one.

import { type Fields, isDate, isMap, isObject, isRecord } from '../../engine/common/values.js';
import { asBsonValue, isBytes, isRegExp } from './bson-types.js';

export type Document = Fields | ReadonlyMap<unknown, unknown>;

/** The document that a value is stored as, if it is stored as one. */
export function asDocument(value: unknown): Document | undefined {
  if (!isRecord(value)) return undefined;
  if (value.constructor === Object) return value;
  const bson = asBsonValue(value);
  if (bson === undefined)
    return isDate(value) || isRegExp(value) || isBytes(value) ? undefined : value;
  if (bson._bsontype !== 'DBRef') return undefined;
  return { $ref: bson.collection, $id: bson.oid, $db: bson.db ?? undefined, ...bson.fields };
}

export function entriesOf(document: Document): Iterable<readonly [unknown, unknown]> {
  return isMap(document) ? document : Object.entries(document);
}

function hasToBson(value: unknown): value is { toBSON(): unknown } {
  return isObject(value) && typeof value.toBSON === 'function';
}

/** The driver calls `toBSON` on every value, and once more on an object that it is about to open. */
export function storedForm(value: unknown): unknown {
  if (!hasToBson(value)) return value;
  const result = value.toBSON();
  return hasToBson(result) && asDocument(result) === result && !isMap(result)
    ? result.toBSON()
    : result;
}
