// Values of every BSON type, but for those that the driver rewrites; see docs/mongo.md.

import fc from 'fast-check';
import { BSON } from 'mongodb';
import * as any from '../support/arbitraries.js';

const text = any.text.filter((value) => value.isWellFormed());
const name = fc.constantFrom('a', 'b', 'B', 'é', '0', '1');
const bytes = fc
  .array(fc.constantFrom(0, 1, 255), { maxLength: 6 })
  .map((list) => Uint8Array.from(list));
const int64 = any.bigint.filter((value) => BigInt.asIntN(64, value) === value);
const word = fc.constantFrom(0, 1, 2 ** 31, 2 ** 32 - 1);
const double = fc.oneof(any.number, fc.constantFrom(NaN, 0.1));
const decimal = fc.oneof(
  fc.constantFrom(
    'NaN',
    'Infinity',
    '-Infinity',
    '-0',
    '0.1',
    '0.50',
    '1E+6000',
    '9007199254740993',
  ),
  fc.tuple(int64, fc.integer({ min: -20, max: 3 })).map(([digits, power]) => `${digits}E${power}`),
);

export const scalar = fc.oneof(
  fc.constantFrom(null, true, false, new BSON.MinKey(), new BSON.MaxKey()),
  double.filter((value) => !Number.isInteger(value) || Math.abs(value) < 2 ** 63),
  double.map((value) => new BSON.Double(value)),
  fc.integer().map((value) => new BSON.Int32(value)),
  int64,
  int64.map((value) => BSON.Long.fromBigInt(value)),
  decimal.map((value) => BSON.Decimal128.fromString(value)),
  text,
  text.map((value) => new BSON.BSONSymbol(value)),
  bytes,
  fc.tuple(bytes, fc.constantFrom(0, 2, 2, 128)).map((parts) => new BSON.Binary(...parts)),
  fc.uuid().map((value) => new BSON.UUID(value)),
  fc.uint8Array({ minLength: 12, maxLength: 12 }).map((value) => new BSON.ObjectId(value)),
  any.date,
  fc.tuple(word, word).map(([t, i]) => new BSON.Timestamp({ t, i })),
  fc.tuple(name, fc.constantFrom('', 'i', 'm', 'im')).map((parts) => new RegExp(...parts)),
  fc.tuple(name, fc.constantFrom('', 'i', 'sx')).map((parts) => new BSON.BSONRegExp(...parts)),
  name.map((code) => new BSON.Code(code)),
  fc.tuple(name, fc.nat(2)).map(([code, a]) => new BSON.Code(code, { a })),
  fc.tuple(name, fc.nat(2)).map((parts) => new BSON.DBRef(...parts)),
);

const nested = (member) => {
  const entries = fc.uniqueArray(fc.tuple(name, member), {
    maxLength: 3,
    selector: ([key]) => key,
  });
  return fc.oneof(
    member,
    fc.array(member, { maxLength: 3 }),
    entries.map(Object.fromEntries),
    entries.map((list) => new Map(list)),
  );
};

export const value = fc.oneof(scalar, nested(nested(scalar)));
export const path = fc.array(name, { minLength: 1, maxLength: 3 }).map((names) => names.join('.'));
