// The order of JavaScript's `<`, which lodash and TanStack Table compare with.

import type { ScalarEncoding } from '../bridge/encoding.js';
import { PLAIN_STRINGS } from '../bridge/key.js';
import type { ScalarWriter } from '../bridge/tuple-writer.js';
import { isObject } from '../common/values.js';
import { primitiveOf } from './to-primitive.js';

/** A number here is never NaN. */
export type Operand = number | bigint | string;

/** A dialect's own ranks go below Number, or from Above on. */
export const enum OperandRank {
  Below,
  Number,
  String,
  /** Neither below nor above any value, as an invalid Date is. */
  Unordered,
  Symbol,
  Above,
}

/** Writes the tuple of a null or undefined that the host sets apart, and returns whether it did. */
export type PutNullish = (out: ScalarWriter, value: null | undefined) => boolean;

/** `onError` is that of `primitiveOf`. */
export function operandEncoding(
  putNullish: PutNullish,
  onError?: (error: unknown) => never,
): ScalarEncoding {
  return {
    numberRank: OperandRank.Number,
    stringRank: OperandRank.String,
    mixedRank: OperandRank.Number,
    strings: PLAIN_STRINGS,
    put(out, given) {
      if ((given === null || given === undefined) && putNullish(out, given)) return;
      const value =
        isObject(given) || typeof given === 'function' ? primitiveOf(given, onError) : given;
      const isNumber = typeof value === 'number' && !Number.isNaN(value);
      if (typeof value === 'string') out.string(OperandRank.String, value);
      else if (typeof value === 'bigint') out.bigint(OperandRank.Number, value);
      else if (isNumber || typeof value === 'boolean' || value === null)
        out.number(OperandRank.Number, Number(value));
      else out.number(typeof value === 'symbol' ? OperandRank.Symbol : OperandRank.Unordered, 0);
    },
  };
}
