// The order of JavaScript's `<`, which lodash and TanStack Table compare with.

import type { ScalarEncoding } from '../bridge/encoding.js';
import { PLAIN_STRINGS } from '../bridge/key.js';
import type { ScalarWriter } from '../bridge/tuple-writer.js';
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

function putOperand(out: ScalarWriter, value: unknown): void {
  const isObject = typeof value === 'function' || (typeof value === 'object' && value !== null);
  const primitive = isObject ? primitiveOf(value) : value;
  const isNumeric = typeof primitive === 'number' && !Number.isNaN(primitive);
  if (typeof primitive === 'string') out.string(OperandRank.String, primitive);
  else if (typeof primitive === 'bigint') out.bigint(OperandRank.Number, primitive);
  else if (isNumeric || typeof primitive === 'boolean' || primitive === null)
    out.number(OperandRank.Number, Number(primitive));
  else out.number(typeof primitive === 'symbol' ? OperandRank.Symbol : OperandRank.Unordered, 0);
}

export function operandEncoding(putNullish: PutNullish): ScalarEncoding {
  return {
    numberRank: OperandRank.Number,
    stringRank: OperandRank.String,
    mixedRank: OperandRank.Number,
    strings: PLAIN_STRINGS,
    put(out, value) {
      if (!((value === null || value === undefined) && putNullish(out, value)))
        putOperand(out, value);
    },
  };
}
