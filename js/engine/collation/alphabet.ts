import { type Compare, rankByComparator } from './rank-by-comparator.js';

/**
 * Asks the collator how it orders single characters: first by letter alone, then with accents and
 * case. These are guesses. They make the final sort cheap, but never decide its result.
 *
 * Gives each unit's two weights, packed as cpp/collate/presorter.h wants them.
 */
export function weighUnits(units: Uint32Array, compare: Compare<string>): Uint32Array {
  const characters = Array.from(units, (unit) => String.fromCharCode(unit));
  const ranks = rankByComparator(characters, compare);
  const byRank: string[] = [];
  characters.forEach((character, i) => (byRank[ranks[i]] = character));

  // Two characters are one letter if whatever follows them outweighs their difference.
  const isSameLetter = (lower: string, higher: string): boolean =>
    compare(`${lower}n`, `${higher}b`) > 0;
  const isSkipped = (character: string): boolean =>
    compare(`${character}b`, 'd') < 0 && compare(`${character}n`, 'm') > 0;

  let letter = 0;
  const weights = byRank.map((character, rank) => {
    if (letter === 0 ? !isSkipped(character) : !isSameLetter(byRank[rank - 1], character)) letter++;
    const variant = letter === 0 && compare(character, '') === 0 ? 0 : rank + 1;
    return letter | (variant << 16);
  });
  return ranks.map((rank) => weights[rank]);
}
