// The meanings of the words in a format's dates.

import { Word } from '../../engine/bridge/protocol.js';
import type { DateSample } from './date-samples.js';
import { type Meanings, word, wordsIn } from './describe-notation.js';

const MIN_MONTH_START = 3;
/** AM and PM, and then the other twelve hours that a word such as "at night" may lie in. */
const PERIOD_STARTS = [0, 12, 6, 18, 3, 9, 15, 21];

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

/** Each name, and each start of one that fits no other month: the Czech June is the start of July. */
export function monthStartMeanings(samples: readonly DateSample[]): Meanings {
  const names = numbersByWord(samples, 'month', 'month').filter(([name]) => !/\p{Nd}/u.test(name));
  return names.map(([name, [month]]) => {
    const starts = [];
    for (let length = name.length; length >= MIN_MONTH_START; length--) {
      // With a space at its end, it could outrun a shorter name.
      const start = name.slice(0, length).trimEnd();
      const fits = (other: string): boolean =>
        start === name ? other === name : other.startsWith(start);
      if (names.every(([other, months]) => !fits(other) || months.every((its) => its === month)))
        starts.push(...inAnyCase(start));
    }
    return [word(Word.Month, month), starts];
  });
}

export function periodMeanings(samples: readonly DateSample[], kind = Word.Period): Meanings {
  const english: [string, number[]][] = [
    ['AM', [0]],
    ['PM', [12]],
  ];
  return [...numbersByWord(samples, 'dayPeriod', 'hour'), ...english].map(([name, hours]) => {
    const start = PERIOD_STARTS.find((from) => hours.every((hour) => (hour + 24 - from) % 24 < 12));
    return [start === undefined ? '?' : word(kind, start), inAnyCase(name)];
  });
}

/** Only for an era that is spelt like a period of the day. Any other counts for nothing. */
export function eraMeanings(eras: readonly string[], samples: readonly DateSample[]): Meanings {
  return periodMeanings(samples, Word.EraOrPeriod).map(([meaning, names]) => [
    meaning,
    [...names].filter((name) => eras.includes(name)),
  ]);
}
