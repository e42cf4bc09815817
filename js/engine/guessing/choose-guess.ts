import { byNumber, type Guess, guessedOrder, guessesFor } from './guesses.js';
import { risingIndices } from '../common/rising-indices.js';

/** How well an order of a sample agrees with the comparator's. */
export interface Fit {
  /** The share of the sample that is out of place, in the better direction. */
  readonly faults: number;
  readonly descending: boolean;
}

export interface Choice extends Fit {
  readonly guess: Guess;
}

/** Values count as labels, such as states or priorities, if each is this often in the sample. */
const MIN_LABEL_REPEATS = 4;
/** A few rows are enough to rule out a guess that has nothing to do with the comparator. */
const TRIAL_ROWS = 32;
const MAX_TRIAL_FAULTS = 1 / 4;

/** `ranks` are the comparator's. Without an `order`, this is the fit of the rows as they stand. */
export function fitOf(ranks: ArrayLike<number>, order = risingIndices(ranks.length)): Fit {
  let [rises, falls] = [0, 0];
  for (let i = 1; i < order.length; i++) {
    const step = ranks[order[i]] - ranks[order[i - 1]];
    if (step > 0) rises++;
    else if (step < 0) falls++;
  }
  return { faults: Math.min(rises, falls) / Math.max(ranks.length, 1), descending: falls > rises };
}

function tryGuess(guess: Guess, sample: readonly unknown[], ranks: Uint32Array): Choice {
  const keys = [];
  const keyRanks = [];
  const strays = new Set<unknown>();
  for (let i = 0; i < sample.length; i++) {
    const key = guess.keyOf(sample[i]);
    if (Number.isNaN(key)) strays.add(sample[i]);
    else keyRanks[keys.push(key) - 1] = ranks[i];
    // Null, undefined and a placeholder or two are usual. More mean that the guess cannot read the values.
    if (strays.size > 4) return { guess, faults: 1, descending: false };
  }
  const { faults, descending } = fitOf(keyRanks, guessedOrder(keys, guess));
  return { guess, faults: keys.length > 0 ? faults : 1, descending };
}

/** The order of the labels is the one that the comparator gave them in the sample. */
function byLabels(sample: readonly unknown[], ranks: Uint32Array): Guess[] {
  const rankOf = new Map(sample.map((value, i) => [value, ranks[i]]));
  if (rankOf.size * MIN_LABEL_REPEATS > sample.length) return [];
  // These must stay strays, to be examined as such.
  for (const missing of [null, undefined, NaN]) rankOf.delete(missing);
  return [byNumber((value) => rankOf.get(value) ?? NaN)];
}

/** The guess that is nearest to the `ranks` that the comparator gave a sample of values. */
export function chooseGuess(sample: readonly unknown[], ranks: Uint32Array): Choice {
  const step = Math.ceil(sample.length / TRIAL_ROWS);
  const isInTrial = (_: unknown, i: number): boolean => i % step === 0;
  const [trial, trialRanks] = [sample.filter(isInTrial), ranks.filter(isInTrial)];
  const choiceOf = (guess: Guess): Choice => {
    const rough = tryGuess(guess, trial, trialRanks);
    return step === 1 || rough.faults > MAX_TRIAL_FAULTS ? rough : tryGuess(guess, sample, ranks);
  };

  const [first, ...others] = [...guessesFor(sample), ...byLabels(sample, ranks)];
  let best = choiceOf(first);
  for (let i = 0; i < others.length && best.faults > 0; i++) {
    const next = choiceOf(others[i]);
    if (next.faults < best.faults) best = next;
  }
  return best;
}
