import { bandOf, PlainColumn } from '../plain/plain-column.js';
import { doTie, type PlainKey, sortPlainly } from '../plain/sort-plainly.js';
import { type Entry, interleave } from './interleave.js';
import { OperandRank } from './operand.js';

/** Puts ranks in the place of the column's numbers and strings. `order` is by `earlier`, then by it. */
function interleaveColumn(
  { bands, operands }: PlainColumn,
  order: readonly number[],
  earlier: readonly PlainKey[],
  descending: boolean,
): void {
  const entries: (Entry & { readonly row: number })[] = [];
  for (let i = 0, group = 0; i < order.length; i++) {
    const row = order[i];
    if (i > 0 && !doTie(earlier, order[i - 1], row)) group++;
    if (bands[row] === bandOf(OperandRank.Number) || bands[row] === bandOf(OperandRank.String))
      entries.push({ row, group, operand: operands[row] });
  }
  if (descending) entries.reverse();
  const ranks = interleave(entries, [...entries.keys()]);
  entries.forEach(({ row }, i) => {
    bands[row] = bandOf(OperandRank.Number);
    operands[row] = ranks[i];
  });
}

/** The order that `sortRelational` gives, without the core. It takes over a `run` as `sortPlainly` does. */
export function sortRelationalPlainly(
  rows: number,
  keys: readonly PlainKey[],
  run?: number[],
): number[] {
  let order = sortPlainly(rows, keys, run);
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (!(key instanceof PlainColumn && key.hasNumbers && key.hasStrings)) continue;
    interleaveColumn(key, order, keys.slice(0, i), key.rules.descending);
    order = sortPlainly(rows, keys);
  }
  return order;
}
