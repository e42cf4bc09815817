import { jest } from '@jest/globals';
import { createEntityAdapter } from '@reduxjs/toolkit';
import fc from 'fast-check';
import { comparator, sort } from 'orderby-wasm';
import * as any from '../support/arbitraries.js';
import { keyChooser, pool } from '../support/every-key.js';
import { expectError, expectSameOrder } from '../support/expectations.js';
import { seeded } from '../support/random.js';

const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
beforeEach(() => warn.mockClear());

const expectAsSort = (rows, keys, options) =>
  expectSameOrder(rows.toSorted(comparator(keys, options)), sort(rows, keys, options));

test('gives the order of sort, for every kind of key and value', () => {
  fc.assert(
    fc.property(fc.tuple(pool, pool, pool), fc.nat(60), fc.nat(), (pools, length, seed) => {
      const random = seeded(seed);
      const pick = (...choices) => choices[Math.floor(random() * choices.length)];
      const { anyKeys, anyOptions } = keyChooser(pick);
      const rows = Array.from({ length }, () => {
        const [a, b, c] = pools.map((values) => pick(...values));
        return { a, b, c };
      });
      for (let i = 0; i < 3; i++) expectAsSort(rows, anyKeys(), anyOptions());
    }),
  );
});

test('gives -1, 0 or 1, and the opposite for the pair the other way round', () => {
  const value = fc.oneof(any.text, any.number, any.bigint, any.nullish, fc.constant(NaN));
  fc.assert(
    fc.property(value, value, fc.constantFrom('', '-'), (a, b, key) => {
      const compare = comparator(key);
      expect([
        [-1, 1],
        [0, 0],
        [1, -1],
      ]).toContainEqual([compare(a, b), compare(b, a)]);
      expect(compare(a, a)).toBe(0);
    }),
  );
});

test.each([
  [undefined, (value) => value],
  [{ direction: '' }, (value) => value],
  [1, (value) => [0, value]],
  ['-a.b', (value) => ({ a: { b: value } })],
  ['-a.b', (value) => ({ 'a.b': value })],
  ['-a.b', (value) => ({ '-a': { b: value } })],
  ['a[1]', (value) => ({ a: [0, value] })],
  [[['a.b', 0]], (value) => ({ 'a.b': [value] })],
  ['a', (value) => new Map([['a', value]])],
  ['constructor', (value) => (value ? { constructor: value } : {})],
  [{ by: 'a', as: 'bytes' }, (value) => ({ a: value && `${value} kB` })],
])('reads the key %j as sort does', (key, rowOf) => {
  const rows = [2, null, 10, 1, 2].map(rowOf).concat(null, {}, rowOf(3));
  for (const nulls of ['first', 'highest']) expectAsSort(rows, key, { nulls });
});

test('keeps many fields apart, though they share the code that reads them', () => {
  const names = Array.from({ length: 20 }, (_, i) => `field${i}`);
  const comparators = names.map((name) => comparator(name));
  names.forEach((name, i) => expect(comparators[i]({ [name]: 2 }, { [name]: 1 })).toBe(1));
});

test('orders Dates as sort does, whatever stands among them', () => {
  class Backwards extends Date {
    valueOf() {
      return -this.getTime();
    }
  }
  const time = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.constantFrom(NaN, 8.64e15, -8.64e15));
  const dateOf = fc.constantFrom(
    (at) => new Date(at),
    (at) => new Date(at),
    (at) => new Backwards(at),
    (at) => Object.assign(new Date(at), { getTime: () => 0 }),
    (at) => (at > 0 ? at : null),
  );
  const row = fc.tuple(time, dateOf).map(([at, make]) => ({ at: make(at) }));
  const key = fc.record({
    by: fc.constantFrom('at', '-at'),
    nulls: fc.constantFrom('first', 'highest'),
    missing: fc.constantFrom([], [new Date(1)]),
  });
  fc.assert(fc.property(fc.array(row, { maxLength: 40 }), key, expectAsSort));
});

test('does not warn of objects that tie, once it has met Dates', () => {
  const compare = comparator();
  compare(new Date(1), new Date(2));
  compare({}, {});
  expect(warn).not.toHaveBeenCalled();
});

test('keeps its own copy of the lists that it was given', () => {
  const order = ['b', 'a'];
  const compare = comparator({ order });
  order.reverse();
  expect(compare('a', 'b')).toBe(1);
});

test('works after a value has thrown, and inside a value of its own', () => {
  const compare = comparator();
  const fault = { valueOf: () => expect(0).toBe(1) };
  expect(() => compare(fault, 1)).toThrow();
  expect(compare({ valueOf: () => compare(1n, 2n) }, 0n)).toBe(-1);
});

test.each(['limit', 'offset'])('refuses %s', (name) => {
  expectError(() => comparator('a', { [name]: 1 }), 'INVALID_OPTION', name);
});

test("gives sort's warnings, but none for two placeholders", () => {
  ['N/A', 'N/A', '2', '1'].sort(comparator({ as: 'number' }));
  expect(warn).not.toHaveBeenCalled();
  comparator('titel')({ title: 'b' }, { title: 'a' });
  comparator((a, b) => a - b)(2, 1);
  comparator({ as: 'number' })('15,000', '2');
  expect(warn.mock.calls.flat()).toEqual(
    ['Did you mean "title"', 'like a comparator', '"15,000"'].map((part) =>
      expect.stringContaining(part),
    ),
  );
});

test("keeps the entities of Redux's adapter in order", () => {
  const sortComparer = comparator(['-pinned', { by: 'title', collation: 'natural' }]);
  const adapter = createEntityAdapter({ sortComparer });
  const notes = ['Day 10', 'day 9', 'Agenda'].map((title, id) => ({ id, title, pinned: false }));
  const state = adapter.setAll(adapter.getInitialState(), notes);
  expect(state.ids).toEqual([2, 1, 0]);
  expect(adapter.updateOne(state, { id: 0, changes: { pinned: true } }).ids).toEqual([0, 2, 1]);
});
