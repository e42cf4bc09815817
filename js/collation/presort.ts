import type { ColumnWriter } from '../bridge/column-writer.js';
import { lengthOf, TextEncoding, unitAt } from '../bridge/encode-text.js';
import type { Key } from '../bridge/key.js';
import { Form, packRules } from '../bridge/protocol.js';
import { sortedIndices } from '../bridge/sort-by-keys.js';
import { WHOLE } from '../common/page.js';
import { valueReader } from '../reading/readers.js';
import type { Weights } from './alphabet.js';

/** Few strings tie for longer, and the collator settles those that do. */
const MAX_WEIGHED_UNITS = 256;
/** A lone digit under numeric ordering: two wide weights and a length. */
const MAX_BYTES_PER_UNIT = 5;
const ZERO = 0x30;

function isDigit(unit: number): boolean {
  return unit >= ZERO && unit < ZERO + 10;
}

function putWeights(
  out: ColumnWriter,
  text: string,
  { ofUnit, wide }: Weights,
  numeric: boolean,
): void {
  const length = Math.min(lengthOf(text), MAX_WEIGHED_UNITS);
  const bytes = out.arena.room(length * MAX_BYTES_PER_UNIT);
  const start = out.arena.size;
  let end = start;
  for (let i = 0, digitsEnd = 0; i < length; i++) {
    let unit = unitAt(text, i);
    if (numeric && i >= digitsEnd && isDigit(unit)) {
      // A number starts with the weight of 0 and its count of digits, leading zeros aside.
      for (digitsEnd = i + 1; digitsEnd < length && isDigit(unitAt(text, digitsEnd));) digitsEnd++;
      while (unit === ZERO && i + 1 < digitsEnd) unit = unitAt(text, ++i);
      if (wide) bytes[end++] = ofUnit[ZERO] >> 8;
      bytes[end++] = ofUnit[ZERO];
      bytes[end++] = digitsEnd - i;
    }
    const weight = ofUnit[unit];
    if (weight === 0) continue;
    if (wide) bytes[end++] = weight >> 8;
    bytes[end++] = weight;
  }
  out.arena.size = end;
  out.slice(0, Form.Bytes, start);
}

/** Sorts in the core on the characters' weights, level by level, which is nearly a collator's order. */
export function presort(
  texts: readonly string[],
  levels: readonly Weights[],
  numeric: boolean,
): Uint32Array {
  const keys = levels.map((weights): Key => ({
    read: valueReader(texts),
    encoding: {
      number: 0,
      string: undefined,
      text: TextEncoding.Units,
      put: (out, text) => {
        putWeights(out, text as string, weights, numeric);
      },
      rank: undefined,
    },
    rules: packRules({ descending: false }),
  }));
  return sortedIndices(texts.length, keys, WHOLE);
}
