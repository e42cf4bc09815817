import type { RankValues } from '../bridge/rank-queue.js';
import { risingIndices } from '../common/rising-indices.js';
import { correctGuess } from './correct-guess.js';
import { presort } from './presort.js';
import { type Compare, rankByComparator } from './rank-by-comparator.js';

function rankTexts(texts: readonly string[], compare: Compare<string>): Uint32Array {
  const near = presort(texts, compare);
  if (near === undefined) return rankByComparator(texts, compare);

  const { distinct, places } = near;
  const distinctTexts = new Array<string>(distinct.length);
  for (let i = 0; i < distinct.length; i++) distinctTexts[i] = texts[distinct[i]];
  const { ranks } = correctGuess(risingIndices(distinct.length), (a, b) =>
    compare(distinctTexts[a], distinctTexts[b]),
  );
  for (let i = 0; i < places.length; i++) places[i] = ranks[places[i]];
  return places;
}

/** Ranks strings exactly as a collator's `compare` orders them, in about one call of it a string. */
export function collatorRanker(compare: Compare<string>): RankValues {
  const rank: RankValues = (texts) => rankTexts(texts as readonly string[], compare);
  return Object.assign(rank, { compare });
}
