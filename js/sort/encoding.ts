import type { ColumnWriter } from '../engine/bridge/column-writer.js';
import { TextEncoding } from '../engine/bridge/encode-text.js';
import type { Encoding, Key, NumericArray } from '../engine/bridge/key.js';
import { Form, tupleType } from '../engine/bridge/protocol.js';
import type { TextOrder } from '../engine/collation/order-options.js';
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

function put(out: ColumnWriter, original: unknown): void {
  if (typeof original === 'string') {
    out.ranked(Rank.String, original);
    return;
  }
  const value = isObject(original) ? toPrimitive(original) : original;
  if (typeof value === 'number') out.number(Rank.Number, value);
  else if (value === null || value === undefined) out.none(Rank.Missing);
  else if (typeof value === 'string') out.string(value);
  else if (typeof value === 'boolean') out.number(Rank.Boolean, value ? 1 : 0);
  else if (typeof value === 'bigint') out.bigint(Rank.Number, value);
  else out.number(Rank.Other, 0);
}

export function sortEncoding({ encoding, rank }: TextOrder): Encoding {
  return {
    number: tupleType(Rank.Number, Form.Float64),
    string: rank ? undefined : tupleType(Rank.String, Form.Text),
    text: encoding,
    put,
    rank,
  };
}

export function bulkOf(values: NumericArray): Key['bulk'] {
  const tag = classTag(values);
  const form =
    tag === '[object BigInt64Array]'
      ? Form.Int64
      : tag === '[object BigUint64Array]'
        ? Form.Uint64
        : Form.Float64;
  return { values, type: tupleType(Rank.Number, form) };
}

/** For values wrapped in an array of one, which keeps numbers from crossing as numbers. */
export function comparatorEncoding(compare: Compare<unknown>): Encoding {
  return {
    number: 0,
    string: undefined,
    text: TextEncoding.Units,
    put(out, wrapped) {
      const [value] = wrapped as [unknown];
      const isMissing =
        value === null ||
        value === undefined ||
        Number.isNaN(isDate(value) ? value.getTime() : value);
      if (isMissing) out.none(Rank.Missing);
      else out.ranked(Rank.Other, value);
    },
    rank: (values) => rankByComparator(values, compare),
  };
}
