// Material compares with `<`, and has null and undefined lowest. Where only one of two values is a
// number, it first turns that into text.

import type { ReadBlock } from '../../engine/bridge/block.js';
import type { Encoding } from '../../engine/bridge/encoding.js';
import { PLAIN_STRINGS } from '../../engine/bridge/key.js';
import { isObject } from '../../engine/common/values.js';
import { primitiveOf } from '../../engine/encodings/to-primitive.js';
import { decline } from '../../engine/plan/decline.js';

const enum Rank {
  Missing,
  TextBelowNumbers,
  Number,
  Text,
}

/** One bit each. Values of one kind have a consistent order. */
const enum Kind {
  Missing = 0,
  Number = 1,
  /** Below the text of every number, as '' and '-' are. */
  LowText = 2,
  /** Above the text of every number but Infinity, as 'n/a' is. */
  HighText = 4,
  /** Beside numbers it can close a circle: 9 < 10 < '5a' < 9. */
  OtherText = 8,
  Infinity = 16,
  Boolean = 32,
  Bigint = 64,
  NumberObject = 128,
  TextObject = 256,
  Unordered = 512,
}

const CONSISTENT_MIXES = [
  Kind.Number | Kind.LowText | Kind.HighText,
  Kind.Number | Kind.LowText | Kind.Infinity,
  Kind.LowText | Kind.OtherText | Kind.HighText,
  Kind.Boolean,
  Kind.Bigint,
  Kind.NumberObject,
  Kind.TextObject,
];

const [MINUS, NINE] = [0x2d, 0x39];

/** Takes the place of a Kind.LowText, which goes below the numbers and so needs a rank of its own. */
class LowText {
  constructor(readonly text: string) {}
}

function kindOfText(text: string): Kind {
  const first = text === '' ? 0 : text.charCodeAt(0);
  if (first > NINE) return Kind.HighText;
  return first < MINUS || text === '-' ? Kind.LowText : Kind.OtherText;
}

function kindOf(value: unknown): Kind {
  if (typeof value === 'string') return kindOfText(value);
  if (typeof value === 'number')
    return value < Infinity ? Kind.Number : value === Infinity ? Kind.Infinity : Kind.Unordered;
  if (value === null || value === undefined) return Kind.Missing;
  if (typeof value === 'boolean') return Kind.Boolean;
  return typeof value === 'bigint' ? Kind.Bigint : Kind.Unordered;
}

/** Reads what `<` makes of each row's value. It declines as soon as their order may be inconsistent. */
export function operandReader(
  rows: readonly unknown[],
  valueOf: (row: unknown) => unknown,
): ReadBlock {
  let kinds = 0;
  function admit(kind: Kind): void {
    if ((kinds | kind) === kinds) return;
    kinds |= kind;
    if (!CONSISTENT_MIXES.some((mix) => (kinds & ~mix) === 0)) decline();
  }
  function operandOf(value: unknown): unknown {
    const operand = isObject(value) ? primitiveOf(value, decline) : value;
    const kind = kindOf(operand);
    if (!isObject(value)) admit(kind);
    else if (typeof operand === 'string') admit(Kind.TextObject);
    else admit(kind === Kind.Number ? Kind.NumberObject : Kind.Unordered);
    return kind === Kind.LowText ? new LowText(operand as string) : operand;
  }
  // It is a sort's only key, so its blocks have no picks.
  return ({ first, size, doubles, values }) => {
    let numbers = 0;
    for (let i = 0; i < size; i++) {
      const row = rows[first + i];
      // An array's own sort sets these rows apart, and asks nothing about them.
      if (row === undefined) decline();
      const value = valueOf(row);
      if (numbers === i && typeof value === 'number' && value < Infinity)
        doubles[numbers++] = value;
      else values[i] = operandOf(value);
    }
    if (numbers > 0) admit(Kind.Number);
    return numbers;
  };
}

export const ENCODING: Encoding = {
  numberRank: Rank.Number,
  stringRank: Rank.Text,
  strings: PLAIN_STRINGS,
  put(out, operand) {
    if (operand instanceof LowText) out.string(Rank.TextBelowNumbers, operand.text);
    else if (typeof operand === 'bigint') out.bigint(Rank.Number, operand);
    else if (typeof operand === 'boolean') out.number(Rank.Number, Number(operand));
    else out.none(Rank.Missing);
  },
};
