import { BLOCK_ROWS } from '../bridge/block.js';
import type { RankValues } from '../bridge/rank-queue.js';
import { prefetch } from '../common/prefetch.js';
import { distinctUnits, weighUnits } from './alphabet.js';
import { presort } from './presort.js';
import { type Compare, rankByComparator } from './rank-by-comparator.js';
import { unitColumnOf } from './unit-column.js';

/** With fewer strings than this for each distinct character, weighing those costs more than it saves. */
const MIN_TEXTS_PER_UNIT = 2;
const MIN_PRESORTED_TEXTS = 100;

function rankTexts(texts: readonly string[], compare: Compare<string>): Uint32Array {
  if (texts.length < MIN_PRESORTED_TEXTS) return rankByComparator(texts, compare);
  const column = unitColumnOf(texts);
  const units = distinctUnits(column.units);
  if (texts.length < MIN_TEXTS_PER_UNIT * units.length) return rankByComparator(texts, compare);

  const numeric = compare('2', '10') < 0;
  if (numeric && !units.includes('0')) units.push('0');
  const order = presort(column, weighUnits(units, compare), numeric);

  const distinct = new Array<string>(texts.length);
  for (let i = 0; i < order.length; i++) distinct[i] = texts[order[i]];

  // Repeats are adjacent now, and only the first of them needs the collator.
  const ranks = new Uint32Array(texts.length);
  let last = 0;
  for (let i = 0; i < order.length; i++) {
    if (i % BLOCK_ROWS === 0) prefetch(distinct, i, Math.min(i + BLOCK_ROWS, order.length));
    if (distinct[i] !== distinct[last]) distinct[++last] = distinct[i];
    ranks[order[i]] = last;
  }
  distinct.length = last + 1;
  const distinctRanks = rankByComparator(distinct, compare);
  for (let i = 0; i < ranks.length; i++) ranks[i] = distinctRanks[ranks[i]];
  return ranks;
}

/** Ranks strings exactly as a collator's `compare` orders them, in about one call of it a string. */
export function collatorRanker(compare: Compare<string>): RankValues {
  const rank: RankValues = (texts) => rankTexts(texts as readonly string[], compare);
  return Object.assign(rank, { compare });
}
