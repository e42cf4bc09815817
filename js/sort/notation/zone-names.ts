import { Word, WORD_VALUE_BIAS, ZONE_STEP_MINUTES } from '../../engine/bridge/protocol.js';
import type { DateSample, DateSampler } from './date-samples.js';
import { formsOf, type Meanings, word, wordsIn } from './describe-notation.js';

const OFFSET = /[+\u2212\u2013-]?\p{Nd}+(?:[:.]\p{Nd}+)*/u;
/** A name with more changes covers summer and winter, as ET does. */
const MAX_CHANGES = 8;

export const UTC_NAMES = ['UTC', 'GMT'];

const stepsOf = ({ offsetMinutes }: DateSample): number =>
  Math.round(offsetMinutes / ZONE_STEP_MINUTES);

/**
 * The meanings of a zone's names, and the end of the layout in cpp/parse/parse_date.h. A name that is
 * not followed through the years keeps one offset, and its times are in the order of the wall clock.
 */
export function learnZoneNames(
  sampler: DateSampler,
  samples: readonly DateSample[],
  hasYears: boolean,
): [Meanings, offsets: string] {
  // For each name, the latest sample of each of its offsets.
  const histories = new Map<string, DateSample[]>();
  for (const sample of samples) {
    for (const name of wordsIn(sample.parts, 'timeZoneName')) {
      const history = histories.get(name) ?? [];
      if (history.at(-1)?.offsetMinutes !== sample.offsetMinutes) history.push(sample);
      histories.set(name, history);
    }
  }
  let offsets = '';
  let zones = 0;
  const meanings = Array.from(histories, ([name, history]) => {
    if (OFFSET.test(name)) return [word(Word.Zone), formsOf(name.replace(OFFSET, ''))] as const;
    if (!hasYears || history.length === 1 || history.length > MAX_CHANGES)
      return [word(Word.Zone, stepsOf(history[0])), [name]] as const;
    zones++;
    history.forEach((sample, i) => {
      const earlier = history.at(i + 1);
      offsets += `${zones} ${earlier ? sampler.endOfOffset(earlier) : 0} ${stepsOf(sample) + WORD_VALUE_BIAS} `;
    });
    return [word(Word.ChangedZone, zones), [name]] as const;
  });
  return [[[word(Word.Zone), UTC_NAMES], ...meanings], offsets];
}
