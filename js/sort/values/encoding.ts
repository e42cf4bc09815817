import type { Encoding, Put } from '../../engine/bridge/encoding.js';
import type { Bulk, NumericArray } from '../../engine/bridge/key.js';
import { Form } from '../../engine/bridge/protocol.js';
import { tupleType } from '../../engine/bridge/tuple-type.js';
import type { RankValues } from '../../engine/bridge/rank-queue.js';
import type { Strings } from '../../engine/bridge/tuple-writer.js';
import { type Compare, rankByComparator } from '../../engine/collation/rank-by-comparator.js';
import { classTag, isDate } from '../../engine/common/values.js';
import { rankByGuess } from '../../engine/guessing/rank-by-guess.js';
import { unlessDeclined } from '../../engine/plan/decline.js';
import { takesGuess } from '../../engine/plan/sort-by-plan.js';
import { watchedForBooleans } from '../mistakes.js';
import { type Labels, Listed } from './labels.js';
import { prefetchDigits } from './put-digits.js';
import { Rank } from './ranks.js';
import { ValueWriter } from './value-writer.js';

/** Strings with a notation stand for numbers, and rank among them. */
export function sortEncoding(strings: Strings, labels: Labels | undefined): Encoding {
  const stringRank = strings.notation === undefined ? Rank.String : Rank.Number;
  const writer = new ValueWriter(stringRank, labels);
  return {
    numberRank: Rank.Number,
    stringRank,
    strings,
    put: (out, value) => writer.write(out, value),
    prepare: (values, from, to) => writer.expectsDigits && prefetchDigits(values, from, to),
  };
}

export function bulkOf(values: NumericArray): Bulk {
  const tag = classTag(values);
  const form =
    tag === '[object BigInt64Array]'
      ? Form.Int64
      : tag === '[object BigUint64Array]'
        ? Form.Uint64
        : Form.Float64;
  return { values, type: tupleType(Rank.Number, form) };
}

/** Leaves every value to the app's comparator that is present and that `order` does not name. */
export function putCompared(given: Compare<unknown>): Put {
  const compare = watchedForBooleans(given);
  const rankAll: RankValues = (values) => {
    const guess = (): Uint32Array => rankByGuess(values, (a, b) => given(values[a], values[b]));
    const isGuessed = takesGuess(values.length);
    const guessed = isGuessed ? unlessDeclined(guess, "The engine's own sort") : undefined;
    return guessed ?? rankByComparator(values, compare);
  };
  const rank = Object.assign(rankAll, { compare });
  return (out, value) => {
    const isMissing =
      value === null ||
      value === undefined ||
      Number.isNaN(isDate(value) ? value.getTime() : value);
    if (isMissing) out.none(Rank.Missing);
    else if (value instanceof Listed) out.number(Rank.Listed, value.place);
    else out.ranked(Rank.Other, value, rank);
  };
}
