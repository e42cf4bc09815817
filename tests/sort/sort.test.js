import fc from 'fast-check';
import { sort } from 'orderby-wasm';
import * as any from '../support/arbitraries.js';
import {
  expectGroups,
  deepFreeze,
  expectError,
  expectSameOrder,
  idsOf,
} from '../support/expectations.js';
import { randomText, seeded } from '../support/random.js';
import { COLLATIONS, compareForSort, sortedBy } from '../support/references.js';
import '../support/ignore-warnings.js';

const numbered = fc.string({ unit: fc.constantFrom(...'0019aA.', '000000000', '123456789') });
const value = fc.oneof(
  any.number,
  any.text,
  numbered,
  any.bigint,
  fc.boolean(),
  fc.date(),
  fc.constantFrom(null, undefined, NaN, {}, Symbol('s')),
);
const defaults = {
  nulls: fc.constantFrom('first', 'last', 'highest', 'lowest'),
  collation: fc.constantFrom(...Object.keys(COLLATIONS)),
};
const key = fc.record(
  { by: fc.constantFrom('a', 'b', 'c'), direction: fc.constantFrom('asc', 'desc'), ...defaults },
  { requiredKeys: ['by'] },
);

test.each([
  ['every type', value],
  ['numbers and bigints', fc.oneof(any.number, any.bigint)],
  ['text', any.text],
  ['text with digits', numbered],
])('agrees with the reference on %s', (_, values) => {
  const keys = fc.array(key, { minLength: 1, maxLength: 3 });
  const options = fc.record(defaults, { requiredKeys: [] });
  fc.assert(
    fc.property(any.table(values), keys, options, any.page, (rows, keys, options, page) => {
      const comparators = keys.map(
        (key) => (a, b) => compareForSort(a[key.by], b[key.by], { ...options, ...key }),
      );
      const expected = any.slicePage(sortedBy(rows, comparators), page);
      expectSameOrder(sort(rows, keys, { ...options, ...page }), expected);
    }),
  );
});

test.each([511, 512, 513, 5000, 70_000])('any page of %i rows is that slice', (size) => {
  const random = seeded(size);
  const rows = Array.from({ length: size }, () => ({
    few: Math.floor(random() * 3),
    skewed: random() < 0.1 ? null : random() ** 20,
    word: randomText(random, 'ab', 0, 20),
  }));
  for (const keys of [['-skewed'], ['word'], ['few'], ['few', '-word', 'skewed']]) {
    const whole = sort(rows, keys);
    for (const offset of [0, 1, size >> 1, size - 3, size, size + 9]) {
      for (const limit of [0, 1, 50, size >> 2]) {
        expectSameOrder(sort(rows, keys, { offset, limit }), whole.slice(offset, offset + limit));
      }
    }
  }
});

test('takes array-likes and iterables', () => {
  expect(sort(new Set([3, 1, 2]))).toEqual([1, 2, 3]);
  expect(
    sort(
      new Map([
        [1, 'b'],
        [2, 'a'],
      ]).values(),
    ),
  ).toEqual(['a', 'b']);
  expect(sort({ length: 2, 0: 2, 1: 1 }, [])).toEqual([1, 2]);
  expect(sort(deepFreeze([1, 2]), '-')).toEqual([2, 1]);
  expect(sort(Object.assign(new Array(2), { 1: 5 }))).toStrictEqual([5, undefined]);
});

test('types go booleans, numbers, strings, the rest, missing', () => {
  expect(sort([null, {}, 'a', 2n, 1.5, true])).toEqual([true, 1.5, 2n, 'a', {}, null]);
});

describe('paths', () => {
  const rows = [2, 1].map((n, id) => ({
    id,
    'unit-cost': n,
    'US Gross': n,
    'a.b': n,
    list: [n],
    deep: { er: n },
    'toString()': n,
  }));

  test.each([['unit-cost'], ['US Gross'], ['deep.er'], ['list.0'], ['toString()'], ['-id']])(
    '%s is looked up',
    (path) => expect(idsOf(sort(rows, path))).toEqual([1, 0]),
  );

  test('segments in an array are literal', () => {
    expect(idsOf(sort(rows, { by: ['a.b'] }))).toEqual([1, 0]);
    expect(idsOf(sort(rows, { by: ['list', 0] }))).toEqual([1, 0]);
  });

  test('what every object inherits counts as missing', () => {
    const mixed = [new (class Z {})(), new (class A {})()];
    expectSameOrder(sort(mixed, 'constructor.name'), mixed);
    const own = [{ constructor: 'b' }, {}, { constructor: 'a' }];
    expectSameOrder(sort(own, 'constructor'), [own[2], own[0], own[1]]);
  });
});

test('compare replaces the comparison of present values, for its key alone', () => {
  const SIZES = ['S', 'M', 'L'];
  const compare = (a, b) => SIZES.indexOf(a) - SIZES.indexOf(b);
  const rows = ['S', null, 'L', 'M', 'L'].map((size, id) => ({ id, size }));
  const keys = [{ by: 'size', compare, direction: 'desc' }, '-id'];
  expect(idsOf(sort(rows, keys))).toEqual([4, 2, 3, 0, 1]);
  expect(sort([3, NaN, -4, 1], { compare: (a, b) => a * a - b * b })).toEqual([1, 3, -4, NaN]);
});

test.each([
  [['a', { limt: 1 }], 'limit, offset, nulls, collation'],
  [['a', { limit: -1 }], 'non-negative integer'],
  [['a', { offset: 1.5 }], 'non-negative integer'],
  [['a', { limit: '5' }], 'non-negative integer'],
  [['a', { nulls: 'end' }], "'first' or 'last'"],
  [['a', { collation: 'de' }], "'caseless', 'binary', 'natural' or an Intl.Collator"],
  [[{ direction: 'up' }], "keys[0].direction must be 'asc' or 'desc'"],
  [[{ order: 'asc' }], 'by, direction, nulls, collation, compare'],
  [[{ compare: 1 }], 'a function'],
  [[['a', -7]], 'keys[1]'],
  [[['a', true]], 'keys[1]'],
])('%j says what is allowed', (args, mention) => {
  expectError(() => sort([], ...args), 'INVALID_OPTION', mention);
});

test.each([[null], [5], [{}]])('%p is not rows', (rows) => {
  expectError(() => sort(rows), 'INVALID_INPUT', 'array, array-like or iterable');
});

test('a capital sigma has the lower case that its place in the word gives it', () => {
  expectGroups(sort, [['ΟΔΟΣ', 'οδος'], ['οδοσ'], ['ΟΔΟΣΑ', 'οδοσα']]);
});
