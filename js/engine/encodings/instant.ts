import { isDate } from '../common/values.js';

const RFC_3339 =
  /^(\d{4})-(\d\d)-(\d\d)[Tt ](\d\d):(\d\d):(\d\d)(?:\.(\d+))?(?:[Zz]|([+-])(\d\d):(\d\d))$/;
const MS_PER_MINUTE = 60_000;
/** The calendar repeats every 400 years, which gets around Date.UTC reading years 0 to 99 as 19xx. */
const MS_PER_400_YEARS = 146_097 * 86_400_000;

/** Milliseconds, and the digits after them without trailing zeros, which then order as text. */
export type Instant = readonly [milliseconds: number, finerDigits: string];

function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

export function instantOf(value: unknown): Instant | undefined {
  if (isDate(value)) return [value.getTime(), ''];
  const match = typeof value === 'string' ? RFC_3339.exec(value) : null;
  if (!match) return undefined;
  const [year, month, day, hour, minute, second] = [
    +match[1],
    +match[2],
    +match[3],
    +match[4],
    +match[5],
    +match[6],
  ];
  const fraction = match.at(7) ?? '';
  const zoneHour = Number(match.at(9) ?? 0);
  const zoneMinute = Number(match.at(10) ?? 0);
  const isValid =
    month >= 1 &&
    month <= 12 &&
    day >= 1 &&
    day <= daysInMonth(year, month) &&
    hour < 24 &&
    minute < 60 &&
    second <= 60 &&
    zoneHour < 24 &&
    zoneMinute < 60;
  if (!isValid) return undefined;

  const local = Date.UTC(
    year + 400,
    month - 1,
    day,
    hour,
    minute,
    second,
    Number(fraction.slice(0, 3).padEnd(3, '0')),
  );
  const zone = (match[8] === '-' ? -1 : 1) * (zoneHour * 60 + zoneMinute) * MS_PER_MINUTE;
  let end = fraction.length;
  while (fraction[end - 1] === '0') end--;
  return [local - MS_PER_400_YEARS - zone, fraction.slice(3, end)];
}
