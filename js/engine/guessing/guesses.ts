// The orders that nearly all real comparators agree with, or nearly. None of them decides a result.

import type { Encoding } from '../bridge/encoding.js';
import { encodedKey } from '../bridge/key.js';
import { packRules } from '../bridge/key-rules.js';
import type { RankValues } from '../bridge/rank-queue.js';
import { BINARY, NATURAL, type TextOrder } from '../collation/order-options.js';
import { presort } from '../collation/presort.js';
import { rankByComparator } from '../collation/rank-by-comparator.js';
import { decline } from '../plan/decline.js';
import { valueReader } from '../reading/readers.js';
import { sortedIndices } from '../routes/in-core.js';

export interface Guess {
  /** What a value is sorted by. NaN for one that the guess has no place for. */
  readonly keyOf: (value: unknown) => number | string;
  readonly text: TextOrder;
}

/** Stands in a column of keys for a value that has none, such as null. */
export interface Stray {
  /** Below 0 before all keys, and otherwise after them. */
  place: number;
}

const asText = (value: unknown): number | string => (typeof value === 'string' ? value : NaN);

/** The core could fold the case, but strings that tie would then count as different values. */
const asLowerCase = (value: unknown): number | string =>
  typeof value === 'string' ? value.toLowerCase() : NaN;

export function byNumber(keyOf: (value: unknown) => number): Guess {
  return { keyOf, text: BINARY };
}

function byNumberInText(read: (text: string) => number): Guess {
  return byNumber((value) => (typeof value === 'string' ? read(value) : NaN));
}

const collators: Intl.Collator[] = [];

/** The host's locale, as the nearest thing to the comparator's that is known. */
function byLocale(numeric: boolean): Guess {
  const rank: RankValues = (values) => {
    if (typeof Intl === 'undefined') decline();
    const texts = values as readonly string[];
    const { compare } = (collators[Number(numeric)] ??= new Intl.Collator([], { numeric })) as {
      compare: (a: string, b: string) => number;
    };
    return presort(texts, compare)?.places ?? rankByComparator(texts, compare);
  };
  return { keyOf: asText, text: { ...BINARY, rank } };
}

/** For values like these. Where two fit a sample equally well, the earlier is the one to take. */
export function guessesFor(sample: readonly unknown[]): Guess[] {
  const texts = sample.filter((value) => typeof value === 'string');
  if (texts.length <= sample.filter((value) => typeof value === 'number').length)
    return [byNumber((value) => (typeof value === 'number' ? value : NaN))];

  const plain = [asText, asLowerCase].map((keyOf): Guess => ({ keyOf, text: BINARY }));
  if (!texts.some((text) => /\d/.test(text))) return [...plain, byLocale(false)];
  return [
    byNumberInText(Number),
    ...plain,
    { keyOf: asText, text: NATURAL },
    byNumberInText((text) => parseFloat(text.replace(/[^\d.-]/g, ''))),
    byNumberInText(Date.parse),
    byLocale(false),
    byLocale(true),
  ];
}

/** The core's order of a column of keys and strays. */
export function guessedOrder(keys: readonly unknown[], { text }: Guess): Uint32Array {
  const encoding: Encoding = {
    numberRank: 1,
    stringRank: 1,
    strings: text,
    put(out, stray) {
      const { place } = stray as Stray;
      out.number(place < 0 ? 0 : 2, place);
    },
  };
  const rules = packRules({ descending: false, text: text.mode });
  return sortedIndices(keys.length, [encodedKey(valueReader(keys), encoding, rules)]);
}
