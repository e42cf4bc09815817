import { TextEncoding } from '../../engine/bridge/encode-text.js';
import type { Encoding } from '../../engine/bridge/key.js';
import { Form, tupleType, UNORDERED_RANK } from '../../engine/bridge/protocol.js';
import { rankByComparator } from '../../engine/collation/rank-by-comparator.js';
import { isDate, isObject } from '../../engine/common/values.js';

/** Only null's place matters: values of two other ranks are never put in order. */
const enum Rank {
  Null,
  Number,
  String,
  Date,
  Comparable,
}

/** Dart's Comparable. */
interface Comparable {
  compareTo(other: unknown): number;
}

function isComparable(value: unknown): value is Comparable {
  return isObject(value) && typeof value.compareTo === 'function';
}

export const DART_ENCODING: Encoding = {
  number: /* @__PURE__ */ tupleType(Rank.Number, Form.Float64),
  string: /* @__PURE__ */ tupleType(Rank.String, Form.Text),
  text: TextEncoding.Units,
  put(out, value) {
    if (value === null || value === undefined) out.none(Rank.Null);
    else if (typeof value === 'bigint') out.bigint(Rank.Number, value);
    else if (isDate(value)) out.number(Rank.Date, value.getTime());
    else if (isComparable(value)) out.ranked(Rank.Comparable, value);
    else out.number(UNORDERED_RANK, 0);
  },
  rank: (values) => rankByComparator(values as readonly Comparable[], (a, b) => a.compareTo(b)),
};
