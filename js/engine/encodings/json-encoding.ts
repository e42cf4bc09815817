import { isDate } from '../common/values.js';
import { TextEncoding } from '../bridge/protocol.js';
import type { Encoding } from '../bridge/encoding.js';

const enum Rank {
  Null,
  Boolean,
  Number,
  String,
  Date,
  Other,
}

/** The order of scalars that NDC and DefraDB share. Objects and arrays come last, and tie. */
export const JSON_ENCODING: Encoding = {
  numberRank: Rank.Number,
  stringRank: Rank.String,
  strings: { encoding: TextEncoding.CodePoints },
  put(out, value) {
    if (value === null || value === undefined) out.none(Rank.Null);
    else if (typeof value === 'boolean') out.number(Rank.Boolean, value ? 1 : 0);
    else if (typeof value === 'bigint') out.bigint(Rank.Number, value);
    else if (isDate(value)) out.number(Rank.Date, value.getTime());
    else out.number(Rank.Other, 0);
  },
};

/** For rules with a strict TextFormat. Text is then a number, and so is a Date. */
export const PARSED_JSON_ENCODING: Encoding = {
  numberRank: Rank.Number,
  stringRank: Rank.Number,
  strings: { encoding: TextEncoding.Units, notation: '\0\0' },
  put(out, value) {
    if (isDate(value)) out.number(Rank.Number, value.getTime());
    else JSON_ENCODING.put(out, value);
  },
};
