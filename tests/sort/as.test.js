import Decimal from 'decimal.js';
import fc from 'fast-check';
import { sort, sortIndices } from 'orderby-wasm';
import { expectRead, unreadable } from '../support/expect-read.js';
import { expectError, expectGroups, expectSameOrder } from '../support/expectations.js';
import { sortedBy } from '../support/references.js';
import '../support/ignore-warnings.js';

const exactly = (text) => new Decimal(text);

describe("as: 'number'", () => {
  test('orders text by value, on a key and on a column', () => {
    const texts = ['6', '-4', '120', '-17', '4.5', '4.25'];
    expect(sort(texts, { as: 'number' })).toEqual(['-17', '-4', '4.25', '4.5', '6', '120']);
    expect([...sortIndices([{ values: texts, as: 'number', direction: 'desc' }])]).toEqual([
      2, 0, 4, 5, 1, 3,
    ]);
    expect([...sortIndices([{ values: Int8Array.of(2, 1), as: 'number' }])]).toEqual([1, 0]);
  });

  test('reads a sign, a fraction, an exponent and spaces around them', () => {
    expectRead('number', [
      ...[
        [' +7 ', 7],
        ['\t007\u00a0\n', 7],
        ['-.5', -0.5],
        ['5.', 5],
        ['−2', -2],
        ['-0', 0],
      ],
      ...[
        ['25E-1', 2.5],
        ['1e+3', 1000],
        [`1.5${'0'.repeat(40)}`, 1.5],
        ['9007199254740993', 2n ** 53n + 1n],
      ],
      ...[
        ['1e400', 10n ** 400n],
        ['0.1', exactly('0.1')],
        [{ toString: () => '12' }, 12],
      ],
      ...unreadable(
        '',
        ' ',
        '-',
        '.',
        'e5',
        '1e',
        '1 2',
        '- 1',
        '--1',
        '1,000',
        '0x10',
        '12px',
        '$1',
        '1\0',
      ),
      ...unreadable('NaN', 'Infinity1', '1.2.3', `1e${'9'.repeat(30)}`),
    ]);
  });

  test('reads the infinities', () => {
    const groups = [
      ['-Infinity', -Infinity],
      ['-1e400'],
      ['1e400'],
      ['Infinity', ' +Infinity', Infinity],
    ];
    expectGroups((items) => sort(items, { as: 'number' }), [...groups, [null]]);
  });

  test('keeps numbers and Dates, and puts what it cannot read where nulls go', () => {
    const items = ['n/a', '10', new Date(9), '0.1', 0.1, true];
    expect(sort(items, { as: 'number' })).toEqual([true, '0.1', 0.1, new Date(9), '10', 'n/a']);
    expect(
      sort(items, { as: 'number', direction: 'desc', nulls: 'first', missing: ['10'] }).slice(0, 3),
    ).toEqual(['n/a', '10', new Date(9)]);
  });

  test.each([8, 17, 25])(
    'agrees with decimal.js on up to %i digits, as a later key too',
    (maxLength) => {
      const digits = fc.string({
        unit: fc.constantFrom(...'0001599'),
        minLength: 1,
        maxLength,
        size: 'max',
      });
      const text = fc
        .tuple(
          fc.constantFrom('', '-', '+'),
          digits,
          fc.nat(maxLength),
          fc.constantFrom('', '', 'e3', 'E-9'),
        )
        .map(
          ([sign, all, point, exponent]) =>
            `${sign}${all.slice(0, point)}.${all.slice(point)}${exponent}`,
        );
      const row = fc.record({
        group: fc.nat(9),
        value: fc.oneof(text, text, fc.integer({ min: -9, max: 9 })),
      });
      fc.assert(
        fc.property(fc.array(row, { maxLength: 50, size: 'max' }), (rows) => {
          const byValue = (a, b) => exactly(a.value).cmp(b.value);
          const key = { by: 'value', as: 'number' };
          expectSameOrder(sort(rows, key), sortedBy(rows, [byValue]));
          expectSameOrder(
            sort(rows, ['group', key]),
            sortedBy(rows, [(a, b) => a.group - b.group, byValue]),
          );
        }),
        { numRuns: 100 },
      );
    },
  );
});

const LOCALES =
  'en en-GB en-IN de de-AT de-CH fr fr-CA es pt-BR nl sv fi pl ru bg hu tr vi ja ko zh zh-TW es-CL ar-EG he fa bn mr th'.split(
    ' ',
  );

describe('as an Intl.NumberFormat', () => {
  test('orders money', () => {
    const as = new Intl.NumberFormat('en');
    expect(sort(['$2,400', '$730', '$1,100,000'], { as })).toEqual([
      '$730',
      '$2,400',
      '$1,100,000',
    ]);
  });

  test.each(LOCALES)('reads what %s writes', (locale) => {
    for (const options of [
      {},
      { style: 'currency', currency: 'USD', currencySign: 'accounting' },
      { style: 'currency', currency: 'SEK' },
      { style: 'currency', currency: 'EUR', currencyDisplay: 'code', signDisplay: 'always' },
      { style: 'currency', currency: 'GBP', currencyDisplay: 'name' },
      { style: 'unit', unit: 'kilogram' },
      { style: 'percent', maximumFractionDigits: 2 },
    ]) {
      const as = new Intl.NumberFormat(locale, options);
      const scale = options.style === 'percent' ? 100 : 1;
      const groups = [-12345678.25, -1000, -1, 0, 0.5, 1, 2, 21, 999, 1234.5, 1234567].map(
        (value) => [as.format(value / scale), value],
      );
      expectGroups((items) => sort(items, { as }), groups);
    }
  });

  test('reads what people type, and does not guess', () => {
    expectRead(new Intl.NumberFormat('en', { maximumFractionDigits: 0, useGrouping: false }), [
      ...[
        ['1,234.5', 1234.5],
        ['1234.5', 1234.5],
        ['($1,000)', -1000],
        ['$(5)', -5],
        ['-$5', -5],
        ['$-5', -5],
        ['5-', -5],
      ],
      ...[
        ['12.5 %', 12.5],
        ['US$ 5', 5],
        ['5EUR', 5],
        ['€.5', 0.5],
        ['1e3', 1000],
        ['12,34,567', 1234567],
      ],
      ...unreadable(
        '',
        '$',
        '1,5',
        '1,2345',
        '0,123',
        '1234,567',
        '1.234,5',
        '(5',
        '5)',
        '(-5)',
        '-5-',
        '1-2',
      ),
      ...unreadable('1.2K', '5 MB', '12 apples', 'about 5', '1 2'),
    ]);
    expectRead(new Intl.NumberFormat('de'), [
      ['1.234,5 €', 1234.5],
      ['1 234', 1234],
      ['100,- €', 100],
      ...unreadable('1.5'),
    ]);
    expectRead(new Intl.NumberFormat('sv'), [
      ['-1 234,5 kr', -1234.5],
      ['−1\u00a0234', -1234],
      ...unreadable('1.200'),
    ]);
    expectRead(new Intl.NumberFormat('de-CH'), [
      [`Fr. 1'234.5`, 1234.5],
      ['CHF 1’234', 1234],
    ]);
  });

  test('drops no letter that changes the value', () => {
    expectRead(new Intl.NumberFormat('en'), [
      ...['$5 USD', 'CA$5', '5 $US', 'R$ 5', 'CN¥5', '5 JPY', '500¢', '50‰'].map((text) => [
        text,
        5,
      ]),
      ...unreadable('$2 BIL', '$2 MIL', '$2B', '2M$', 'MM$ 2', '$2 MM', '2 TRL', '5 TEUR', 'K€ 5'),
      ...unreadable('500 DR', '500 CR', '₹5 CR', '₹5L', 'INV-001'),
    ]);
    expectRead(new Intl.NumberFormat('de'), unreadable('1,2 M€', '900 K€', '3 Mio. €'));
    expectRead(new Intl.NumberFormat('en', { style: 'unit', unit: 'meter' }), [
      ['5m', 5],
      ...unreadable('5 mm', '5 km'),
    ]);
    expectRead(new Intl.NumberFormat('fr', { notation: 'compact' }), [
      ['1,2 M€', 1.2e6],
      ['900 k€', 9e5],
      ...unreadable('M', '1 k M'),
    ]);
  });
});

describe("as: 'date'", () => {
  const at = (text) => new Date(text);

  test('orders by instant', () => {
    const texts = [
      '2031-05-01T09:30:00+05:00',
      '2031-05-01T08:00:00Z',
      '2031-05-01T08:00:00.000000001Z',
    ];
    expect(sort(texts.toReversed(), { as: 'date' })).toEqual(texts);
  });

  test('reads the forms of ISO 8601, and UTC without an offset', () => {
    const noon = at('2032-02-29T12:00Z');
    expectRead('date', [
      ...[
        '2032-02-29T12:00',
        ' 2032-02-29 12:00:00.000 ',
        '2032-02-29t12z',
        '20320229T120000Z',
        '2032-060T12',
        '2032060T12',
      ]
        .concat(
          '2032-W09-7T12:00',
          '2032W097T12',
          '2032-02-29 17:00:00+05',
          '2032-02-29T06:30-0530',
          '2032-02-29 13:00 +01:00',
        )
        .concat('2032-02-29T13:00:00+01:00[Europe/Oslo]', '+002032-02-29T11:59:60Z')
        .map((text) => [text, noon]),
      ...['2032', '2032-01', '2032-01-01', '2031-12-31T24:00', '2032-W01-4'].map((text) => [
        text,
        at('2032-01-01'),
      ]),
      ['2032-W53', at('2032-12-27')],
      ['1969-W01-1', at('1968-12-30')],
      ['1970-01-01T00:00:00,0015', 1.5],
      ['1969-12-31T23:59:59.99975', -0.25],
      ['2032-02-29T12:00:00.123456789999Z', exactly(`${noon.getTime() + 123}.456789`)],
      ...unreadable(
        '',
        '2031-02-29',
        '2031-13-01',
        '2031-04-31',
        '2031-366',
        '2031-W53',
        '31-01-02',
        '2031-',
      ),
      ...unreadable(
        '2031-01-02T',
        '2031-01-02T25:00',
        '2031-01-02T10:60',
        '2031-01-02T1:00',
        '2031-01-02T24:01',
      ),
      ...unreadable(
        '2031-01-02T10:00+24:00',
        '2031-01-02T10:00[Europe/Oslo]',
        '2031-01-02T10:00Z[',
        '2031-01-02 later',
        'Jan 2, 2031',
      ),
    ]);
  });

  test('reads what programs write in place of ISO 8601', () => {
    const morning = at('2031-01-05T09:30Z');
    expectRead('date', [
      ...[
        '2031-01-05 9:30',
        '2031-1-5T09:30Z',
        '2031/1/5 9:30:00',
        '2031/01/05 09:30 GMT',
        '2031-01-05T09:30 UTC',
      ]
        .concat('2031-01-05 09:30:00.000 +0000 UTC', '2031-01-05 8:30-01:00')
        .map((text) => [text, morning]),
      ...['2031/1/5', '2031-1-5', '2031-01-5', '2031-1-05', '2031-01-05 UTC'].map((text) => [
        text,
        at('2031-01-05'),
      ]),
      ...unreadable(
        '2031/1',
        '2031-1',
        '2031-1-',
        '2031-1/5',
        '2031-1-005',
        '2031/005',
        '2031/W01',
        '2031/13/1',
        '2031/1/5/',
        '1/5/2031',
        '2031-01-05 9',
        '2031-01-05 9:3',
      ),
      ...unreadable('2031-01-05 9:30 PM', '2031-01-05 9:30 EST', '2031-01-05 09:30 GMT+1'),
    ]);
  });

  test('agrees with Date over its whole range', () => {
    const date = fc.oneof(
      fc.date({ noInvalidDate: true }),
      fc.date({ noInvalidDate: true, min: at('1890'), max: at('2110') }),
    );
    fc.assert(
      fc.property(date, (value) => {
        const time = value.getTime();
        expectGroups(
          (items) => sort(items, { as: 'date' }),
          [[time - 1], [value.toISOString(), value], [time + 1]],
        );
      }),
    );
  });
});

describe('as an Intl.DateTimeFormat', () => {
  test('orders dates', () => {
    const as = new Intl.DateTimeFormat('de');
    expect(sort(['03.02.2032', '17.11.2030'], { as })).toEqual(['17.11.2030', '03.02.2032']);
  });

  const DAYS = ['1999-12-31', '2030-11-17', '2032-02-03', '2032-02-29', '2032-03-02'];
  const TIMES = ['00:05:00', '09:00:01', '12:00:00', '13:30:00'].map(
    (time) => `2032-03-02T${time}Z`,
  );

  test.each(LOCALES)('reads what %s writes', (locale) => {
    for (const [options, texts] of [
      [{}, DAYS],
      [{ dateStyle: 'short' }, DAYS],
      [{ dateStyle: 'short', timeStyle: 'medium' }, TIMES],
      [{ year: 'numeric', month: '2-digit' }, ['1999-12', '2030-11', '2032-02']],
    ]) {
      const as = new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });
      const dates = texts.map((text) => new Date(text));
      // Persian dates are in order only among themselves.
      const groups = dates.map((date) =>
        locale === 'fa' ? [as.format(date)] : [as.format(date), date],
      );
      expectGroups((items) => sort(items, { as }), [...groups, [null]]);
    }
  });

  test('reads what people type, and does not guess', () => {
    const third = new Date('2032-02-03');
    const evening = new Date('2032-02-03T19:05Z');
    expectRead(new Intl.DateTimeFormat('en-US', { dateStyle: 'long' }), [
      ...['2/3/2032', '02-03-32', ' 2.3.2032 ', '2032-02-03', '2/3/2032 12 AM'].map((text) => [
        text,
        third,
      ]),
      ...['2/3/2032 7:05 pm', '2/3/2032, 19:05:00', '2032-02-03T14:05-05:00'].map((text) => [
        text,
        evening,
      ]),
      ...unreadable(
        '',
        '13/1/2032',
        '2/30/2032',
        '2/3',
        '2/3/2032 7',
        '2/3/2032 13:00 PM',
        '2/3/2032 7:05 -05',
        'Fe 3, 2032',
      ),
      ...['February 3, 2032', '3 FEBRUARY 2032', '03-february-32'].map((text) => [text, third]),
      ['February 3, 2032 8:05 PM GMT+1', evening],
      ...unreadable('February 30, 2032', 'February March 3, 2032', 'February 2032'),
    ]);
    for (const options of [{ timeStyle: 'medium' }, { day: 'numeric' }])
      expectRead(new Intl.DateTimeFormat('de', options), [['03.02.32', third]]);
  });
});

describe("a month's name", () => {
  const expectMonths = (locale, dateStyle, write, months) =>
    expectRead(
      new Intl.DateTimeFormat(locale, { dateStyle }),
      Object.entries(months).map(([name, month]) => [
        write(name),
        month && new Date(Date.UTC(2030, month - 1, 9)),
      ]),
    );

  test.each(['medium', 'long'])(
    'is read from any start that means one month, under %s',
    (style) => {
      const write = (name) => `9 ${name} 2030`;
      expectMonths('en-GB', style, write, {
        Sep: 9,
        'sept.': 9,
        SEPTEM: 9,
        September: 9,
        Marc: 3,
        Se: null,
        Sepx: null,
        Septembers: null,
      });
      expectMonths('fr', style, write, { jan: 1, 'janv.': 1, juin: 6, juil: 7, jui: null });
    },
  );

  test('is its own month, though it starts another', () => {
    const months = { červen: 6, června: 6, červenec: 7, červenc: 7, červ: null };
    expectMonths('cs', 'long', (name) => `9. ${name} 2030`, months);
    const as = new Intl.DateTimeFormat('ki', { month: 'long', year: 'numeric', timeZone: 'UTC' });
    expectRead(
      as,
      [9, 10]
        .map((month) => new Date(Date.UTC(2030, month)))
        .map((date) => [as.format(date), date]),
    );
  });
});

test.each([
  [{ as: 'money' }, "'number', 'date', an Intl.NumberFormat or an Intl.DateTimeFormat"],
  [{ as: Number }, 'keys[0].as'],
  [{ as: null }, 'keys[0].as'],
  [{ as: new Intl.Collator() }, 'keys[0].as'],
  [{ as: new Intl.RelativeTimeFormat() }, 'keys[0].as'],
  [{ as: new Intl.DateTimeFormat('ja-u-ca-japanese') }, '"japanese"'],
  [{ as: 'number', compare: () => 0 }, 'compare'],
])('refusal %#', (key, mention) => expectError(() => sort([], key), 'INVALID_OPTION', mention));
