import type { Encoding } from '../../engine/bridge/encoding.js';
import { TextEncoding, UNORDERED_RANK } from '../../engine/bridge/protocol.js';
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

function rankComparables(values: readonly unknown[]): Uint32Array {
  return rankByComparator(values as readonly Comparable[], (a, b) => a.compareTo(b));
}

export const DART_ENCODING: Encoding = {
  numberRank: Rank.Number,
  stringRank: Rank.String,
  strings: { encoding: TextEncoding.Units },
  put(out, value) {
    if (value === null || value === undefined) out.none(Rank.Null);
    else if (typeof value === 'bigint') out.bigint(Rank.Number, value);
    else if (isDate(value)) out.number(Rank.Date, value.getTime());
    else if (isComparable(value)) out.ranked(Rank.Comparable, value, rankComparables);
    else out.number(UNORDERED_RANK, 0);
  },
};
