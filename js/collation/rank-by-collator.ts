import type { RankValues } from '../bridge/key.js';
import { distinctUnits, weighUnits } from './alphabet.js';
import { presort } from './presort.js';
import { type Compare, rankByComparator } from './rank-by-comparator.js';

/** With fewer strings than this for each distinct character, weighing those costs more than it saves. */
const MIN_TEXTS_PER_UNIT = 2;
const MIN_PRESORTED_TEXTS = 100;

function rankTexts(texts: readonly string[], compare: Compare<string>): Uint32Array {
  if (texts.length < MIN_PRESORTED_TEXTS) return rankByComparator(texts, compare);
  const units = distinctUnits(texts);
  if (texts.length < MIN_TEXTS_PER_UNIT * units.length) return rankByComparator(texts, compare);

  const numeric = compare('2', '10') < 0;
  if (numeric && !units.includes('0')) units.push('0');
  const order = presort(texts, weighUnits(units, compare), numeric);

  // Repeats are adjacent now, and only the first of them needs the collator.
  const distinct: string[] = [];
  const ranks = new Uint32Array(texts.length);
  for (let i = 0; i < order.length; i++) {
    const text = texts[order[i]];
    if (i === 0 || text !== distinct[distinct.length - 1]) distinct.push(text);
    ranks[order[i]] = distinct.length - 1;
  }
  const distinctRanks = rankByComparator(distinct, compare);
  for (let i = 0; i < ranks.length; i++) ranks[i] = distinctRanks[ranks[i]];
  return ranks;
}

/** Ranks strings exactly as a collator's `compare` orders them, in about one call of it a string. */
export function collatorRanker(compare: Compare<string>): RankValues {
  return (texts) => rankTexts(texts as readonly string[], compare);
}
