// `<` compares two strings by their units, but a string with a number by its numeric value. So no one
// order of values fits all columns: '10' < '9' < 9.5 < '10'. Here numbers keep their order and strings
// theirs, and the two are merged by `<`. Wherever `<` is consistent, that is its order.

import type { ReadBlock } from '../bridge/block.js';
import { encodedKey, indexKey, type Key, valueKey } from '../bridge/key.js';
import { packRules } from '../bridge/protocol.js';
import { sortedIndices } from '../bridge/sort-by-keys.js';
import { WHOLE } from '../common/page.js';
import { valueReader } from '../reading/readers.js';
import {
  type Operand,
  operandEncoding,
  operandOrPut,
  OperandRank,
  type PutNullish,
} from './operand.js';

interface Entry {
  readonly operand: Operand;
  readonly group: number;
}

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

/** Merges from the top, so that a string which is no number stays just below the next string. */
function rankEntries(values: readonly unknown[]): Uint32Array {
  const entries = values as readonly Entry[];
  const keys = [entries.map(({ group }) => group), entries.map(({ operand }) => operand)];
  const order = sortedIndices(entries.length, keys.map(ascendingKey), WHOLE);
  const at = (position: number): Operand => entries[order[position]].operand;
  const groupAt = (position: number): number => entries[order[position]].group;
  const ranks = new Uint32Array(order.length);
  let rank = order.length;

  /** Ranks the values that equal the last before `end`, and returns where they begin. */
  function takeTop(begin: number, end: number): number {
    const top = at(end - 1);
    while (end > begin && at(end - 1) >= top) ranks[order[--end]] = rank;
    return end;
  }

  for (let begin = order.length; begin > 0;) {
    let strings = begin--;
    while (begin > 0 && groupAt(begin - 1) === groupAt(begin)) begin--;
    let split = begin;
    while (split < strings && typeof at(split) !== 'string') split++;
    for (let numbers = split; numbers > begin || strings > split; rank--) {
      const hasBoth = numbers > begin && strings > split;
      const takesNumber = hasBoth ? at(strings - 1) <= at(numbers - 1) : numbers > begin;
      const takesString = hasBoth ? !(at(strings - 1) < at(numbers - 1)) : strings > split;
      if (takesNumber) numbers = takeTop(begin, numbers);
      if (takesString) strings = takeTop(split, strings);
    }
  }
  return ranks;
}

/** Only rows that tie under the `earlier` keys are ever compared, so each such group is merged apart. */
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
