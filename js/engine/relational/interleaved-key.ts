import type { ReadBlock } from '../bridge/block.js';
import { encodedKey, indexKey, type Key, valueKey } from '../bridge/key.js';
import { packRules } from '../bridge/protocol.js';
import { sortedIndices } from '../bridge/sort-by-keys.js';
import { WHOLE } from '../common/page.js';
import type { Operand } from '../plain/plain-column.js';
import { valueReader } from '../reading/readers.js';
import { type Entry, interleave } from './interleave.js';
import { operandEncoding, operandOrPut, OperandRank, type PutNullish } from './operand.js';

function ascendingKey(values: readonly Operand[]): Key {
  const encoding = operandEncoding(() => false);
  return encodedKey(valueReader(values), encoding, packRules({ descending: false }));
}

/** Gives the rows that tie under `keys` one number. A run of ties is reversed by a falling index. */
function groupsUnder(rows: number, keys: readonly Key[]): Uint32Array {
  const groups = new Uint32Array(rows);
  if (keys.length === 0) return groups;
  const falling = indexKey((out, row) => out.number(0, row), packRules({ descending: true }));
  const forwards = sortedIndices(rows, keys, WHOLE);
  const backwards = sortedIndices(rows, [...keys, falling], WHOLE);
  for (let i = 0, first = 0; i < rows; i++) {
    groups[forwards[i]] = first;
    if (forwards[i] === backwards[first]) first = i + 1;
  }
  return groups;
}

function rankEntries(values: readonly unknown[]): Uint32Array {
  const entries = values as readonly Entry[];
  const keys = [entries.map(({ group }) => group), entries.map(({ operand }) => operand)];
  const order = sortedIndices(entries.length, keys.map(ascendingKey), WHOLE);
  return interleave(entries, order);
}

/** A key for a column that has both numbers and strings. */
export function interleavedKey(
  rows: number,
  earlier: readonly Key[],
  read: ReadBlock,
  putNullish: PutNullish,
  rules: number,
): Key {
  const groups = groupsUnder(rows, earlier);
  return valueKey(
    read,
    (out, value) => {
      const operand = operandOrPut(out, value, putNullish);
      if (operand !== undefined)
        out.ranked(OperandRank.Number, { operand, group: groups[out.row] }, rankEntries);
    },
    rules,
  );
}
