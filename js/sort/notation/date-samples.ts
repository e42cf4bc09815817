import { partsWriter, type WriteParts } from './date-parts.js';
import type { Part } from './describe-notation.js';

/** What a format writes for one instant, and what that is known to mean. */
export interface DateSample {
  readonly time: number;
  readonly parts: readonly Part[];
  /** In the format's calendar and time zone. */
  readonly month: number;
  readonly hour: number;
  readonly offsetMinutes: number;
}

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
/** It lies in the Coptic calendar's month of five days. */
const FIRST_DAY = /* @__PURE__ */ Date.UTC(2029, 8, 8);
/** Shorter than any other month, and no whole number of weeks. */
const STEP = 26 * DAY;
const WALL_CLOCK: Intl.DateTimeFormatOptions = {
  year: 'numeric',
  month: 'numeric',
  day: 'numeric',
  hour: 'numeric',
  minute: 'numeric',
  hourCycle: 'h23',
};

function numbersIn(parts: readonly Part[]): Record<string, number> {
  return Object.fromEntries(parts.map(({ type, value }) => [type, Number(value)]));
}

export class DateSampler {
  /** The format's calendar and time zone, as options for another. */
  readonly setting: Intl.DateTimeFormatOptions;
  private readonly clock: Intl.DateTimeFormat;
  private readonly months: Intl.DateTimeFormat;
  private readonly partsAt: WriteParts;

  constructor(format: Intl.DateTimeFormat) {
    const { calendar, timeZone: zone } = format.resolvedOptions();
    // V8 gives this name to a host's zone that it does not know, and then refuses it.
    const timeZone = zone === 'Etc/Unknown' ? undefined : zone;
    this.setting = { calendar, timeZone };
    this.clock = new Intl.DateTimeFormat('en-US', { ...WALL_CLOCK, timeZone });
    this.months = new Intl.DateTimeFormat('en-US', { month: 'numeric', ...this.setting });
    this.partsAt = partsWriter(format, this.setting);
  }

  /** Rising instants in every month, weekday and hour, and then at midnight and noon. */
  throughTheYear(): DateSample[] {
    const times = Array.from({ length: 24 }, (_, hour) => hour * HOUR + 30 * MINUTE + 45_678);
    return [...times, 0, 12 * HOUR].map((timeOfDay, i) => {
      const wall = FIRST_DAY + i * STEP + timeOfDay;
      return this.at(wall - this.clockAt(wall).offsetMinutes * MINUTE);
    });
  }

  /** Falling instants. A zone's names have changed over the years, and before 1970 it has only an offset. */
  throughHistory(): DateSample[] {
    const samples = [];
    for (let year = 2028; year >= 1969; year--)
      samples.push(this.at(Date.UTC(year, 6, 15)), this.at(Date.UTC(year, 0, 15)));
    return samples;
  }

  /** The minute since 1970, by the sample's clock, at which its offset ends. That is within 182 days. */
  endOfOffset({ time, offsetMinutes }: DateSample): number {
    let last = Math.floor(time / MINUTE);
    for (let step = 2 ** 17; step >= 1; step /= 2)
      if (this.clockAt((last + step) * MINUTE).offsetMinutes === offsetMinutes) last += step;
    return last + 1 + offsetMinutes;
  }

  private at(time: number): DateSample {
    const { month } = numbersIn(this.months.formatToParts(time));
    return { time, parts: this.partsAt(time), month, ...this.clockAt(time) };
  }

  private clockAt(time: number): Pick<DateSample, 'hour' | 'offsetMinutes'> {
    const { year, month, day, hour, minute } = numbersIn(this.clock.formatToParts(time));
    const wall = Date.UTC(year, month - 1, day, hour, minute);
    return { hour, offsetMinutes: Math.ceil((wall - time) / MINUTE) };
  }
}
