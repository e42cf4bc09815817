// The meanings of the words in a format's dates.

import { Word, ZONE_STEP_MINUTES } from '../../engine/bridge/protocol.js';
import type { DateSample } from './date-samples.js';
import { formsOf, type Meanings, word, wordsIn } from './describe-notation.js';

const OFFSET = /[+\u2212\u2013-]?\p{Nd}+(?:[:.]\p{Nd}+)*/u;
/** AM and PM, and then the other twelve hours that a word such as "at night" may lie in. */
const PERIOD_STARTS = [0, 12, 6, 18, 3, 9, 15, 21];

export const UTC_NAMES = ['UTC', 'GMT'];

/** The numbers that each word was seen with. */
function numbersByWord(
  samples: readonly DateSample[],
  type: string,
  field: 'month' | 'hour',
): [string, number[]][] {
  const seen = new Map<string, number[]>();
  for (const sample of samples) {
    for (const name of wordsIn(sample.parts, type))
      seen.set(name, [...(seen.get(name) ?? []), sample[field]]);
  }
  return [...seen];
}

const inAnyCase = (name: string): string[] => [name, name.toLowerCase(), name.toUpperCase()];

/** A name that several months share, as J is, stays unknown. */
export function monthMeanings(samples: readonly DateSample[], weekdays: string[]): Meanings {
  const first = samples.at(0)?.parts.find(({ type }) => type === 'weekday' || type === 'month');
  const meanings = numbersByWord(samples, 'month', 'month').map(([name, [month, ...others]]) => {
    const kind =
      first?.type === 'weekday' && weekdays.includes(name) ? Word.MonthOrWeekday : Word.Month;
    return [others.every((other) => other === month) ? word(kind, month) : '?', name] as const;
  });
  return [
    ...meanings.map(([meaning, name]) => [meaning, [name]] as const),
    [' ', weekdays],
    ...meanings.map(([meaning, name]) => [meaning, inAnyCase(name)] as const),
  ];
}

export function periodMeanings(samples: readonly DateSample[]): Meanings {
  const english: [string, number[]][] = [
    ['AM', [0]],
    ['PM', [12]],
  ];
  return [...numbersByWord(samples, 'dayPeriod', 'hour'), ...english].map(([name, hours]) => {
    const start = PERIOD_STARTS.find((from) => hours.every((hour) => (hour + 24 - from) % 24 < 12));
    return [start === undefined ? '?' : word(Word.Period, start), inAnyCase(name)];
  });
}

/**
 * A name that has had several offsets, as ET has, keeps the first. Its times are then in the order of
 * the wall clock.
 */
export function zoneMeanings(samples: readonly DateSample[]): Meanings {
  const named = samples.flatMap(({ parts, offsetMinutes }) =>
    wordsIn(parts, 'timeZoneName').map((name) => {
      const steps = OFFSET.test(name) ? 0 : Math.round(offsetMinutes / ZONE_STEP_MINUTES);
      return [word(Word.Zone, steps), formsOf(name.replace(OFFSET, ''))] as const;
    }),
  );
  return [[word(Word.Zone), UTC_NAMES], ...named];
}
