import { Word } from '../../engine/bridge/protocol.js';
import { type Meanings, word, wordsIn } from './describe-notation.js';

/** By their power of 1000. Intl has no petabit. */
const PREFIXES = ['', 'kilo', 'mega', 'giga', 'tera', 'peta'];
const LETTERS = ['', 'K', 'M', 'G', 'T', 'P'];
const DISPLAYS = ['short', 'long', 'narrow'] as const;

/**
 * For a format of bytes or bits: the power of its own unit, and the words for every size. Any other
 * format has 0 and none. `amounts` must meet every plural rule.
 */
export function sizeMeanings(
  { locale, unit = '' }: Intl.ResolvedNumberFormatOptions,
  amounts: readonly number[],
): [power: number, Meanings] {
  const [, ownPrefix, base] = /^(\w*)(byte|bit)$/.exec(unit) ?? [];
  if (!base) return [0, []];
  const isBytes = base === 'byte';
  const local = DISPLAYS.flatMap((unitDisplay) =>
    PREFIXES.slice(0, isBytes ? undefined : -1).map((prefix, power) => {
      const format = new Intl.NumberFormat(locale, {
        style: 'unit',
        unit: prefix + base,
        unitDisplay,
      });
      const parts = amounts.flatMap((amount) => format.formatToParts(amount));
      return [word(Word.Unit, power), wordsIn(parts, 'unit')] as const;
    }),
  );
  // Programs write these in any language.
  const common = (isBytes ? LETTERS : []).flatMap((letter, power): Meanings => [
    [word(Word.Unit, power), [`${letter}B`, power === 1 ? 'kB' : '']],
    [word(Word.Unit, -power), [letter && `${letter}iB`]],
  ]);
  return [PREFIXES.indexOf(ownPrefix), [...local, ...common]];
}
