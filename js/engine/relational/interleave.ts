// `<` compares two strings by their units, but a string with a number by its numeric value. So no one
// order of values fits all columns: '10' < '9' < 9.5 < '10'. Here numbers keep their order and strings
// theirs, and the two are merged by `<`. Wherever `<` is consistent, that is its order.

import type { Operand } from '../plain/plain-column.js';

export interface Entry {
  readonly operand: Operand;
  /** Only rows that tie under the earlier keys are ever compared, so each such group is merged apart. */
  readonly group: number;
}

/**
 * Ranks entries, given their `order` by group, and within a group with numbers before strings. It
 * merges from the top, so that a string which is no number stays just below the next string.
 */
export function interleave(entries: readonly Entry[], order: ArrayLike<number>): Uint32Array {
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
