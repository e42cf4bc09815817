import { formatCount } from '../../format.js';
import type { Assumptions } from '../assumptions.js';

const MAX_COLUMNS = 200;

/** The first of equal names stays as it is, and the others get a number that is not taken. */
export function uniqueNames(names: readonly string[]): string[] {
  const taken = new Set(names);
  const lastNumbers = new Map<string, number>();
  return names.map((name) => {
    let number = lastNumbers.get(name) ?? 0;
    do number++;
    while (number > 1 && taken.has(`${name} (${number})`));
    lastNumbers.set(name, number);
    return number === 1 ? name : `${name} (${number})`;
  });
}

export function firstColumns<Item>(columns: readonly Item[], assumptions: Assumptions): Item[] {
  if (columns.length > MAX_COLUMNS) {
    assumptions.mention(`Only the first ${formatCount(MAX_COLUMNS, 'column')} are shown.`);
  }
  return columns.slice(0, MAX_COLUMNS);
}
