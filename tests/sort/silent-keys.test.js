// Keys whose values give no order.

import { jest } from '@jest/globals';

let sort;
let sortIndices;
let sortedView;
let warn;

// A new copy of the package each time, since it gives each warning once.
beforeEach(async () => {
  jest.resetModules();
  ({ sort, sortIndices } = await import('orderby-wasm'));
  ({ sortedView } = await import('orderby-wasm/view'));
  warn = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
});
afterEach(() => warn.mockRestore());

const expectWarning = (mention) =>
  expect(warn.mock.calls).toEqual([[expect.stringContaining(mention)]]);

/** As Firestore's is. */
class Timestamp {
  constructor(seconds) {
    this.seconds = seconds;
  }

  valueOf() {
    return `${String(this.seconds + 62_135_596_800).padStart(12, '0')}.000000000`;
  }
}

const english = new Intl.NumberFormat('en');
const longDates = new Intl.DateTimeFormat('en', { dateStyle: 'long' });
const CALLS = {
  sort: (values, key) =>
    sort(
      values.map((v) => ({ v })),
      { by: 'v', ...key },
    ),
  'a later key': (values, key) => sort(values, [() => 0, { by: (v) => v, ...key }]),
  sortIndices: (values, key) => sortIndices([{ values, ...key }]),
  sortedView: (values, key) =>
    sortedView(
      values.map((v) => ({ v })),
      { by: 'v', ...key },
    ),
};

describe.each(Object.entries(CALLS))('%s', (_, call) => {
  test.each([
    [['15,000', '950'], 'number', /"15,000".*Intl\.NumberFormat/],
    [['7', ...'abcdefghijkl', '12 €', 'm'], 'number', /"12 €"/],
    [['7', '１２'], 'number', /"１２"/],
    [['', 'ten', null], 'number', /"ten"/],
    [[4, 'one', 'two', 'three'], 'number', /"one"/],
    [[['1'], ['1,5']], 'number', /"1,5"/],
    [['950 €', '1,2 M€'], new Intl.NumberFormat('de'), /"1,2 M€"/],
    [['$900', '$2 BIL'], english, /"\$2 BIL"/],
    [['500 DR', '500 CR'], english, /"500 DR"/],
    [['2031-01-05', 'Nov 3, 2031'], 'date', /"Nov 3, 2031".*Intl\.DateTimeFormat/],
    [[new Timestamp(9), new Timestamp(1)], 'date', /"062135596809.000000000".*key function/],
    [['2031-01-05', { seconds: 9 }], 'date', /objects/],
    [['3 MB', '5 Mbit'], 'bytes', /"5 Mbit"/],
    [['1h', '2 months'], 'duration', /"2 months"/],
    [['1h', 'N/A', 'an hour'], 'duration', /"an hour"/],
    [['1h', 'a few secs'], 'duration', /"a few secs"/],
    [['2031-01-05', 'Yesterday'], 'date', /"Yesterday"/],
    [['2', '250m'], 'bytes', /misread "250m".*megabytes/],
    [['250m', 2], 'bytes', /misread "250m"/],
    [['May 1, 1900', 'August 24, 79'], longDates, /misread "August 24, 79".*2-digit/],
    [['1/1/2030', '8/24/79'], new Intl.DateTimeFormat('en'), /misread "8\/24\/79"/],
    [[{ seconds: 9 }, null, NaN, new Date(NaN), { seconds: 1 }], undefined, /objects/],
  ])('warns once of %j', (values, as, mention) => {
    call(values, { as });
    call(values, { as });
    expect(warn.mock.calls).toEqual([[expect.stringMatching(mention)]]);
  });

  test('a correct program gets no warning', () => {
    call(['12', '', ' ', 'N/A', 'N/A', '-', 'unknown', null, '7'], { as: 'number' });
    call([12, 'N/A', 7], { as: 'number' });
    call(['', ' ', null], { as: 'date' });
    call(['N/A', '0000-00-00'], { as: 'date', missing: ['0000-00-00', 'N/A'] });
    call([], { as: 'bytes' });
    call(['512m', '2g', '64 B'], { as: 'bytes' });
    call(['250M', '250mb', '250Mi', '2'], { as: 'bytes' });
    call(['1h', 'pending', 'not known', 'TBD'], { as: 'duration' });
    call(['August 24, 1979', '2031-01-05'], { as: longDates });
    call(['8/24/79'], { as: new Intl.DateTimeFormat('en', { dateStyle: 'short' }) });
    call([{ a: 1 }, 5, { a: 2 }], {});
    call([...new Array(600).fill({}), 'text'], {});
    call([{ a: 1 }, { a: 2 }], { compare: (x, y) => x.a - y.a });
    call([{ toString: () => 'a' }, new Date(0), [1]], {});
    expect(warn).not.toHaveBeenCalled();
  });
});

test('placeholders are no mistake where only they tie', () => {
  const rows = Array.from({ length: 50 }, (_, i) => ({
    a: Math.max(i, 5),
    b: i > 5 ? '1' : 'N/A',
  }));
  sort(rows, ['a', { by: 'b', as: 'number' }]);
  expect(warn).not.toHaveBeenCalled();
});

test('a column that changes between sorts warns once', () => {
  for (let i = 1; i < 20; i++) sort([{ price: `${i},000` }], { by: 'price', as: 'number' });
  expectWarning(`'price' cannot read "1,000"`);
});

test('a view warns once of what is upserted', () => {
  const view = sortedView([], { as: 'number' });
  for (const text of ['N/A', '5', '-', 'none']) view.upsert([text]);
  expect(warn).not.toHaveBeenCalled();
  for (const text of ['1,5', '3 kg']) view.upsert([text]);
  expectWarning('"1,5"');
});

test('a view warns when a later row makes an earlier one doubtful', () => {
  const view = sortedView(['250m'], { as: 'bytes' });
  expect(warn).not.toHaveBeenCalled();
  view.upsert(['2']);
  expectWarning('"250m"');
});

test('rows without a key warn, unless the keys are those of an unsorted table', () => {
  const rows = [{ a: 2 }, { a: 1 }];
  for (const keys of [[], null, '', { by: 'a', direction: '' }]) sort(rows, keys);
  expect(warn).not.toHaveBeenCalled();
  expect(sort(rows)).toEqual(rows);
  expectWarning('objects');
});

test.each([
  new Intl.DateTimeFormat('en', { weekday: 'long' }),
  new Intl.DateTimeFormat('en', { weekday: 'short', hour: 'numeric' }),
  new Intl.DateTimeFormat('en', { year: 'numeric', month: 'narrow' }),
  new Intl.DateTimeFormat('en', { year: 'numeric', day: 'numeric' }),
])('a format that cannot read its own samples warns once: %#', (as) => {
  const texts = [0, 1, 5].map((month) => as.format(Date.UTC(2031, month, 9)));
  expect(sort(texts, { as }).toSorted()).toEqual(texts.toSorted());
  sort(texts, { as });
  expectWarning('no order can be read');
});
