import { indexKey } from '../bridge/key.js';
import { Form, packRules } from '../bridge/protocol.js';
import { sortedIndices } from '../bridge/sort-by-keys.js';
import type { TupleWriter } from '../bridge/tuple-writer.js';
import { WHOLE } from '../common/page.js';
import type { Weights } from './alphabet.js';
import type { UnitColumn } from './unit-column.js';

/** A lone digit under numeric ordering: two wide weights and a length. */
const MAX_BYTES_PER_UNIT = 5;
const ZERO = 0x30;

function isDigit(unit: number): boolean {
  return unit >= ZERO && unit < ZERO + 10;
}

function putWeights(
  out: TupleWriter,
  row: number,
  { units, bounds }: UnitColumn,
  { ofUnit, wide }: Weights,
  numeric: boolean,
): void {
  const first = bounds[row];
  const last = bounds[row + 1];
  const bytes = out.arena.room((last - first) * MAX_BYTES_PER_UNIT);
  const start = out.arena.size;
  let end = start;
  for (let i = first, digitsEnd = 0; i < last; i++) {
    let unit = units[i];
    if (numeric && i >= digitsEnd && isDigit(unit)) {
      // A number starts with the weight of 0 and its count of digits, leading zeros aside.
      for (digitsEnd = i + 1; digitsEnd < last && isDigit(units[digitsEnd]);) digitsEnd++;
      while (unit === ZERO && i + 1 < digitsEnd) unit = units[++i];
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
  column: UnitColumn,
  levels: readonly Weights[],
  numeric: boolean,
): Uint32Array {
  const rules = packRules({ descending: false });
  const keys = levels.map((weights) =>
    indexKey((out, row) => putWeights(out, row, column, weights, numeric), rules),
  );
  return sortedIndices(column.bounds.length - 1, keys, WHOLE);
}
