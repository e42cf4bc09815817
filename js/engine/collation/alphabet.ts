import { type Compare, rankByComparator } from './rank-by-comparator.js';

const UNIT_COUNT = 0x10000;

/** A weight for each UTF-16 unit of a column. 0 means that the unit is skipped. */
export interface Weights {
  readonly ofUnit: Uint16Array;
  /** Whether a weight takes two bytes. */
  readonly wide: boolean;
}

export function distinctUnits(units: Uint16Array): string[] {
  const seen = new Uint8Array(UNIT_COUNT);
  const distinct: string[] = [];
  for (let i = 0; i < units.length; i++) {
    if (seen[units[i]] === 1) continue;
    seen[units[i]] = 1;
    distinct.push(String.fromCharCode(units[i]));
  }
  return distinct;
}

/**
 * Asks the collator how it orders single characters: first by letter alone, then with accents and
 * case. These are guesses. They make the final sort cheap, but never decide its result.
 */
export function weighUnits(units: readonly string[], compare: Compare<string>): [Weights, Weights] {
  const ranks = rankByComparator(units, compare);
  const byRank: string[][] = [];
  units.forEach((unit, i) => (byRank[ranks[i]] ??= []).push(unit));

  // Two characters are one letter if whatever follows them outweighs their difference.
  const isSameLetter = (lower: string, higher: string): boolean =>
    compare(`${lower}n`, `${higher}b`) > 0;
  const isSkipped = (unit: string): boolean =>
    compare(`${unit}b`, 'd') < 0 && compare(`${unit}n`, 'm') > 0;

  const letters = new Uint16Array(UNIT_COUNT);
  const variants = new Uint16Array(UNIT_COUNT);
  let letter = 0;
  byRank.forEach((equals, rank) => {
    const [unit] = equals;
    if (letter === 0 ? !isSkipped(unit) : !isSameLetter(byRank[rank - 1][0], unit)) letter++;
    const variant = letter === 0 && compare(unit, '') === 0 ? 0 : rank + 1;
    for (const equal of equals) {
      letters[equal.charCodeAt(0)] = letter;
      variants[equal.charCodeAt(0)] = variant;
    }
  });
  return [
    { ofUnit: letters, wide: letter > 0xff },
    { ofUnit: variants, wide: byRank.length > 0xff },
  ];
}
