import type { Encoding, Put } from '../engine/bridge/encoding.js';
import type { Bulk, NumericArray } from '../engine/bridge/key.js';
import { Form, tupleType } from '../engine/bridge/protocol.js';
import type { RankValues } from '../engine/bridge/rank-queue.js';
import type { Strings, TupleWriter } from '../engine/bridge/tuple-writer.js';
import { type Compare, rankByComparator } from '../engine/collation/rank-by-comparator.js';
import { toPrimitive } from '../engine/encodings/to-primitive.js';
import { classTag, isDate, isObject } from '../engine/common/values.js';

const enum Rank {
  Boolean,
  Number,
  String,
  Other,
  Missing,
}

function put(out: TupleWriter, original: unknown): void {
  const value = isObject(original) ? toPrimitive(original) : original;
  if (typeof value === 'number') out.number(Rank.Number, value);
  else if (value === null || value === undefined) out.none(Rank.Missing);
  else if (typeof value === 'string') out.string(Rank.String, value);
  else if (typeof value === 'boolean') out.number(Rank.Boolean, value ? 1 : 0);
  else if (typeof value === 'bigint') out.bigint(Rank.Number, value);
  else out.number(Rank.Other, 0);
}

export function sortEncoding(strings: Strings): Encoding {
  return { numberRank: Rank.Number, stringRank: Rank.String, strings, put };
}

export function bulkOf(values: NumericArray): Bulk {
  const tag = classTag(values);
  const form =
    tag === '[object BigInt64Array]'
      ? Form.Int64
      : tag === '[object BigUint64Array]'
        ? Form.Uint64
        : Form.Float64;
  return { values, type: tupleType(Rank.Number, form) };
}

/** Leaves every present value to `compare`. */
export function putCompared(compare: Compare<unknown>): Put {
  const rank: RankValues = (values) => rankByComparator(values, compare);
  return (out, value) => {
    const isMissing =
      value === null ||
      value === undefined ||
      Number.isNaN(isDate(value) ? value.getTime() : value);
    if (isMissing) out.none(Rank.Missing);
    else out.ranked(Rank.Other, value, rank);
  };
}

/** For the values of an Arrow vector of binary. */
export const putBytes: Put = (out, value) => {
  if (value === null || value === undefined) out.none(Rank.Missing);
  else out.verbatim(Rank.Other, Form.Bytes, value as Uint8Array);
};
