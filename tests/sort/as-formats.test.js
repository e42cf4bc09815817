// A format reads what it writes itself.

import { jest } from '@jest/globals';
import fc from 'fast-check';
import { sort } from 'orderby-wasm';
import { expectGroups } from '../support/expectations.js';
import { runScript } from '../support/run-script.js';

const LOCALES =
  `af am ar ar-EG az be bg bs ca cs cy da de de-AT de-CH el en en-AU en-CA en-GB en-IN es es-CL es-MX
  et eu fa fi fil fr fr-CA fr-CH ga gl gu he hi hr hu hy id is it ja ka kk km kn ko lt lv mk ml mn mr
  ms nb ne nl pl pt-BR pt-PT ro ru sk sl sq sr sv sw ta te th tr uk ur uz vi zh zh-TW`.split(/\s+/);

let warn;
beforeEach(() => (warn = jest.spyOn(console, 'warn')));
afterEach(() => {
  expect(warn).not.toHaveBeenCalled();
  warn.mockRestore();
});

/** Nothing may be missing, and only equal texts may tie. */
function expectOrderKept(as, values) {
  const texts = values.toSorted((a, b) => a - b).map(as.format);
  const groups = [...new Set(texts)].map((text) => [text]);
  expectGroups((items) => sort(items, { as }), [...groups, [null]]);
}

const currency = (code, more) => ({ style: 'currency', currency: code, ...more });
const unit = (name, unitDisplay) => ({ style: 'unit', unit: name, unitDisplay });

const NUMBER_OPTIONS = [
  { notation: 'compact' },
  { notation: 'compact', compactDisplay: 'long' },
  currency('EUR', { notation: 'compact' }),
  { notation: 'scientific' },
  { notation: 'engineering' },
  { style: 'percent', signDisplay: 'exceptZero' },
  currency('USD', { currencySign: 'accounting' }),
  currency('SEK', { currencyDisplay: 'narrowSymbol' }),
  currency('JPY', { currencyDisplay: 'code' }),
  currency('GBP', { currencyDisplay: 'name' }),
  currency('RUB', { currencyDisplay: 'name', maximumFractionDigits: 0 }),
  unit('hour', 'long'),
  unit('kilometer-per-hour', 'long'),
  unit('day', 'short'),
  unit('celsius', 'narrow'),
];

// Arabic and Hebrew write -1 and -2 of some units without the sign.
const amount = fc.oneof(
  fc.integer({ min: 0, max: 125 }),
  fc.integer({ min: 1, max: 30 }).map((tenths) => tenths / 10),
  fc
    .tuple(fc.constantFrom(1, 1, -1), fc.integer({ min: 10, max: 99 }), fc.nat(13))
    .map(([sign, digits, exponent]) => sign * digits * 10 ** exponent),
);

test.each(LOCALES)('numbers in %s', (locale) => {
  for (const options of NUMBER_OPTIONS) {
    const as = new Intl.NumberFormat(locale, options);
    const amounts = fc.array(amount, { minLength: 30, maxLength: 30 });
    fc.assert(
      fc.property(amounts, (values) => expectOrderKept(as, [...values, 1, 2, 1000, Infinity])),
      { numRuns: 2 },
    );
  }
});

const STYLES = ['full', 'long', 'medium', 'short'];
const DAY = { year: 'numeric', month: 'short', day: 'numeric' };
const CLOCK = { hour: 'numeric', minute: '2-digit' };

const between = (from, to) =>
  fc
    .tuple(fc.nat(999), fc.nat(86_399))
    .map(
      ([share, second]) =>
        Date.parse(from) + share * ((Date.parse(to) - Date.parse(from)) / 1000) + second,
    );

/** Options, by the times that they tell apart. */
const DATE_OPTIONS = [
  [
    between('1985', '2045'),
    ...STYLES.flatMap((style) => [{ dateStyle: style }, { dateStyle: style, timeStyle: style }]),
    { ...DAY, weekday: 'short', era: 'short' },
    { ...DAY, ...CLOCK, hour12: false, timeZoneName: 'longOffset' },
    { ...DAY, ...CLOCK, hour12: true, dayPeriod: 'short' },
    { year: 'numeric', month: 'long' },
    { year: 'numeric' },
  ],
  [between('2031-03-25', '2031-12-30'), { month: 'long' }, { month: 'short', day: 'numeric' }],
  [
    between('2031-01-05T03:30Z', '2031-01-06T03:28Z'),
    ...STYLES.map((timeStyle) => ({ timeStyle })),
    { ...CLOCK, hour12: true },
    { ...CLOCK, hourCycle: 'h24' },
    { hour: 'numeric' },
  ],
  [between('2031-01-05T03:30Z', '2031-01-05T04:28Z'), { minute: '2-digit', second: '2-digit' }],
];

test.each(LOCALES)('dates and times in %s', (locale) => {
  for (const [time, ...list] of DATE_OPTIONS) {
    for (const options of list) {
      const as = new Intl.DateTimeFormat(locale, { ...options, timeZone: 'America/St_Johns' });
      const times = fc.array(time, { minLength: 30, maxLength: 30 });
      fc.assert(
        fc.property(times, (values) => expectOrderKept(as, values)),
        { numRuns: 2 },
      );
    }
  }
});

test.each(['America/New_York', 'Europe/Berlin', 'Asia/Kolkata', 'Pacific/Auckland', 'UTC'])(
  'a time with its zone, %s, ties with its Date, also in the hour that comes twice',
  (timeZone) => {
    const dates = ['1971-07-01T00:00', '2031-04-05T13:30', '2031-04-05T14:10']
      .concat('2031-10-26T00:30', '2031-10-26T01:10', '2031-11-02T05:30', '2031-11-02T06:10')
      .map((text) => new Date(`${text}Z`));
    for (const locale of ['en', 'de', 'fi', 'he', 'am', 'zh', 'vi']) {
      for (const timeStyle of ['long', 'full']) {
        const as = new Intl.DateTimeFormat(locale, { dateStyle: 'full', timeStyle, timeZone });
        const groups = dates.map((date) => [as.format(date), date]);
        expectGroups((items) => sort(items, { as }), groups);
      }
    }
  },
);

test.each([
  [
    'America/Asuncion',
    '2024-03-24T03:00Z',
    '2024-10-06T04:00Z',
    '2024-10-15T03:00Z',
    '2005-03-13T03:00Z',
  ],
  ['Europe/Moscow', '2011-03-26T23:00Z', '2012-06-01T00:00Z', '2014-10-27T00:00Z'],
  ['America/St_Johns', '1988-04-03T03:31Z', '1988-10-30T01:31Z', '1989-04-02T03:31Z'],
])("a zone's name means the offset that it had at the time, in %s", (timeZone, ...changes) => {
  const dates = [...changes, '2031-01-01'].flatMap((change) =>
    [-50, -20, 10, 40].map((minutes) => new Date(Date.parse(change) + minutes * 60_000)),
  );
  for (const locale of ['en', 'es']) {
    const as = new Intl.DateTimeFormat(locale, {
      dateStyle: 'medium',
      timeStyle: 'full',
      timeZone,
    });
    const groups = dates.toSorted((a, b) => a - b).map((date) => [as.format(date), date]);
    expectGroups((items) => sort(items, { as }), groups);
  }
});

test.each(['ar', 'ar-EG', 'ku'])(
  'in %s, an era that is spelt like PM leaves the hour alone',
  (locale) => {
    const hours = [0, 3, 11, 12, 15, 23].map((hour) => Date.UTC(2031, 4, 9, hour));
    for (const options of [CLOCK, { hour: 'numeric' }, { ...DAY, ...CLOCK }]) {
      for (const hourCycle of ['h12', 'h23'])
        expectOrderKept(
          new Intl.DateTimeFormat(locale, { ...options, era: 'short', hourCycle, timeZone: 'UTC' }),
          hours,
        );
    }
  },
);

test('a time after a date with such an era is read too', () => {
  const as = new Intl.DateTimeFormat('ar', { ...DAY, era: 'short', timeZone: 'UTC' });
  const day = as.format(Date.UTC(2031, 4, 9));
  const groups = Object.entries({ '': 0, ' 3:00': 3, ' 11:00 ص': 11, ' 3:00 م': 15 }).map(
    ([time, hour]) => [day + time, new Date(Date.UTC(2031, 4, 9, hour))],
  );
  expectGroups((items) => sort(items, { as }), groups);
});

// In a process of its own, since a fault here ends the process.
test.each([
  ['gd', { year: 'numeric', month: 'short' }],
  ['sc', { year: 'numeric', month: 'numeric' }],
  ['ksh', { year: 'numeric', month: 'numeric' }],
  ['te-u-ca-buddhist', { year: 'numeric', month: 'long' }],
  ['my-u-ca-buddhist', {}],
  ['my-u-ca-buddhist', { dateStyle: 'short' }],
])("%s with %j, where the locale writes the week's year, is read", (...format) => {
  const [sorted, texts] = runScript(`
    import { sort } from 'orderby-wasm';
    const as = new Intl.DateTimeFormat(...${JSON.stringify(format)});
    const texts = Array.from({ length: 30 }, (_, month) => as.format(Date.UTC(2029, month, 9)));
    console.log(JSON.stringify([sort([null, ...texts.toReversed()], { as }), texts]));`);
  expect(sorted).toEqual([...texts, null]);
});

test.each(['persian', 'islamic-umalqura', 'coptic', 'indian', 'buddhist'])(
  'the months of the %s calendar are read by name',
  (calendar) => {
    const as = new Intl.DateTimeFormat('en', { dateStyle: 'long', calendar });
    const days = Array.from({ length: 100 }, (_, i) => Date.UTC(2031, 0, 4 * i));
    expectOrderKept(as, days);
  },
);

test('a format works on a host whose time zone is unknown', () => {
  const sorted = runScript(`
    import { sort } from 'orderby-wasm';
    process.env.TZ = '';
    const as = new Intl.DateTimeFormat('en', { dateStyle: 'medium' });
    console.log(JSON.stringify(sort(['Nov 3, 2031', 'Sep 9, 2031'], { as })));`);
  expect(sorted).toEqual(['Sep 9, 2031', 'Nov 3, 2031']);
});
