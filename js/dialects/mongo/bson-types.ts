import {
  classTag,
  type Fields,
  isArray,
  isDate,
  isMap,
  isObject,
} from '../../engine/common/values.js';

/** BSON's order of types. Rank 0 belongs to the token format. */
export const enum Rank {
  MinKey = 1,
  Null,
  Number,
  String,
  Document,
  Array,
  Binary,
  ObjectId,
  Boolean,
  Date,
  Timestamp,
  RegExp,
  Code,
  CodeWithScope,
  MaxKey,
}

/** What is read of the `bson` package's classes, which are known by their `_bsontype`. */
export type BsonValue =
  | { readonly _bsontype: 'Int32' | 'Double'; readonly value: number }
  | {
      readonly _bsontype: 'Long';
      readonly high: number;
      readonly low: number;
      readonly unsigned: boolean;
    }
  | { readonly _bsontype: 'Timestamp'; readonly high: number; readonly low: number }
  | { readonly _bsontype: 'Decimal128'; toString(): string }
  | { readonly _bsontype: 'BSONSymbol'; readonly value: string }
  | { readonly _bsontype: 'ObjectId' | 'ObjectID'; toHexString(): string }
  | {
      readonly _bsontype: 'Binary';
      readonly sub_type: number;
      readonly buffer: Uint8Array;
      readonly position: number;
    }
  | { readonly _bsontype: 'BSONRegExp'; readonly pattern: string; readonly options: string }
  | { readonly _bsontype: 'Code'; readonly code: string; readonly scope?: Fields | null }
  | {
      readonly _bsontype: 'DBRef';
      readonly collection: string;
      readonly oid: unknown;
      readonly db?: string;
      readonly fields?: Fields;
    }
  | { readonly _bsontype: 'MinKey' }
  | { readonly _bsontype: 'MaxKey' };

/** The classes inherit `_bsontype`. As an own field it is just data. */
export function isBsonValue(value: object): value is BsonValue {
  return typeof (value as Fields)._bsontype === 'string' && !Object.hasOwn(value, '_bsontype');
}

export function isRegExp(value: object): value is RegExp {
  return classTag(value) === '[object RegExp]';
}

export function isBytes(value: object): value is Uint8Array {
  return classTag(value) === '[object Uint8Array]';
}

/** The document that a value is stored as, if it is stored as one. */
export function asDocument(value: unknown): Fields | ReadonlyMap<unknown, unknown> | undefined {
  if (!isObject(value) || isArray(value)) return undefined;
  if (value.constructor === Object) return value;
  if (isBsonValue(value)) {
    const bson: BsonValue = value;
    if (bson._bsontype !== 'DBRef') return undefined;
    return { $ref: bson.collection, $id: bson.oid, $db: bson.db, ...bson.fields };
  }
  return isDate(value) || isRegExp(value) || isBytes(value) ? undefined : value;
}

export function entriesOf(
  document: Fields | ReadonlyMap<unknown, unknown>,
): Iterable<readonly [unknown, unknown]> {
  return isMap(document) ? document : Object.entries(document);
}

export function longValue({ high, low }: { high: number; low: number }, unsigned: boolean): bigint {
  return (BigInt(unsigned ? high >>> 0 : high) << 32n) + BigInt(low >>> 0);
}
