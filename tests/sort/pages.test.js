// A short page of a long list, for which most rows are dropped as they cross.

import Decimal from 'decimal.js';
import { SemVer } from 'semver';
import { sort, sortIndices } from 'orderby-wasm';
import { sortDocuments } from 'orderby-wasm/defra';
import cities from '../support/cities.js';
import { errorOf, expectSameOrder } from '../support/expectations.js';
import { randomText, seeded } from '../support/random.js';

const ROWS = 6000;

const pick = (random, list) => list[Math.floor(random() * list.length)];
const integer = (random) => Math.floor(random() * 2000) - 1000;
const EDGES = [0, -0, 5e-324, -5e-324, Infinity, -Infinity, NaN, 1, 1 + 2 ** -52, 1 + 2 ** -44];
/** With letters whose lower case is ASCII, is longer, or depends on what follows. */
const UNITS = [
  ...'\0aAkK09é\u212a\u0130\u03a3\u03c3\u03c2\uffff',
  '\u{10400}',
  '\u{10428}',
  '\ud800',
];
const awkward = (random) =>
  Array.from({ length: random() * 5 }, () => pick(random, UNITS)).join('');

const COLUMNS = {
  integers: integer,
  doubles: (random) => (random() - 0.5) * 10 ** (random() * 20),
  'edge cases': (random) => pick(random, EDGES),
  'a few edge cases': (random) => (random() < 0.02 ? pick(random, EDGES) : random() - 0.5),
  'numbers that differ in their last bits': (random) => 1 + integer(random) * 2 ** -52,
  'rising numbers': (_, row) => row,
  'numbers that start to rise': (random, row) => (row < ROWS / 2 ? random() : row),
  'one value': () => 1,
  'two values': (random) => random() < 0.02,
  dates: (random) => new Date(integer(random) * 1e9),
  'a few missing': (random) => (random() < 0.005 ? pick(random, [null, undefined]) : random()),
  'nearly all missing': (random) => (random() < 0.005 ? random() : null),
  'every kind of number': (random) =>
    pick(random, [Number, Number, BigInt, Decimal])(integer(random)),
  names: (random) => pick(random, cities).name,
  'awkward text': awkward,
  'a little awkward text': (random) =>
    random() < 0.05 ? awkward(random) : randomText(random, 'ajkKlσя7', 0, 5),
  'mixed types': (random) => pick(random, [integer, awkward, () => [random()], () => true])(random),
  'late versions': (random, row) =>
    row > 3000 && row % 40 === 0 ? new SemVer(`1.${1000 + integer(random)}.0`) : integer(random),
};

const rowsOf = (make) => {
  const random = seeded(1);
  return Array.from({ length: ROWS }, (_, id) => ({ id, a: make(random, id), b: integer(random) }));
};

test.each(Object.entries(COLUMNS))('a page of %s is that part of the whole order', (_, make) => {
  const rows = rowsOf(make);
  for (const keys of ['a', '-a', ['a', '-b'], ['-a', (row) => row.b]]) {
    for (const options of [{}, { nulls: 'first', collation: 'binary' }, { collation: 'natural' }]) {
      const whole = sort(rows, keys, options);
      for (const [offset, limit] of [
        [0, 1],
        [0, 50],
        [70, 20],
      ]) {
        const page = sort(rows, keys, { ...options, offset, limit });
        expectSameOrder(page, whole.slice(offset, offset + limit));
      }
    }
  }
});

test.each([
  ['a collator', { collation: new Intl.Collator('sv') }],
  ['a comparator', { compare: (a, b) => String(a).length - String(b).length }],
  ['numbers in text', { as: 'number' }],
  ['labels', { order: ['7', 8], missing: [9] }],
])('so is one by %s', (_, settings) => {
  const rows = rowsOf((random) => pick(random, [Number, Number, Number, String])(integer(random)));
  for (const direction of ['asc', 'desc']) {
    const key = { by: 'a', direction, ...settings };
    expectSameOrder(sort(rows, key, { limit: 30 }), sort(rows, key).slice(0, 30));
  }
});

test.each([Float64Array, Int32Array, BigInt64Array])('and one of a %p', (Class) => {
  const column = Class.from(rowsOf(integer), ({ a }) => (Class === BigInt64Array ? BigInt(a) : a));
  const columns = [column, column.toReversed()];
  expect(sortIndices(columns, { limit: 40 })).toEqual(sortIndices(columns).slice(0, 40));
});

test('and one in another dialect', () => {
  const rows = rowsOf(COLUMNS.names);
  const order = { a: 'DESC' };
  expectSameOrder(sortDocuments(rows, order, { limit: 9 }), sortDocuments(rows, order).slice(0, 9));
});

test('a key function runs once for each row, and may sort or throw', () => {
  const rows = rowsOf(integer);
  let calls = 0;
  const key = ({ a }) => (++calls % 1500 === 0 && sort(rows, 'b', { limit: 5 }), a);
  expectSameOrder(sort(rows, key, { limit: 50 }), sort(rows, 'a').slice(0, 50));
  expect(calls).toBe(ROWS);
  const failure = new Error('stop');
  const failing = ({ id }) => {
    if (id === ROWS - 1) throw failure;
    return id;
  };
  expect(errorOf(() => sort(rows, failing, { limit: 5 }))).toBe(failure);
  expectSameOrder(sort(rows, 'id', { limit: 5 }), rows.slice(0, 5));
});
