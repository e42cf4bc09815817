// Collections, iteratees and orders in all their forms, against lodash itself.

import { jest } from '@jest/globals';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import _ from 'lodash';
import { orderBy, sortBy } from 'orderby-wasm/lodash';
import { deepFreeze, errorOf, expectError, expectSameOrder } from '../../support/expectations.js';

const symbol = Symbol('rank');
const ROWS = deepFreeze([
  { a: 2, b: { c: [3, 1] }, 'b.c': 'x', on: true, [symbol]: 1, 0: 'q', '-0': 1, true: 3 },
  { a: 1, b: { c: [1, 2] }, on: false, [symbol]: 3, 0: 'r', '-0': 0, true: 1, 1.5: 2 },
  null,
  { a: 2, b: { c: [2, 0] }, 'b.c': undefined, on: true, [symbol]: 2, 0: 'p', 1.5: 1 },
  { a: 0, b: null, on: false },
  'text',
]);
const argumentsOf = function () {
  return arguments;
};

function expectAsLodash(name, ...args) {
  const sorted = { orderBy, sortBy }[name](...args);
  expectSameOrder(sorted, _[name](...args));
  expect([sorted.constructor, Object.keys(sorted).length]).toEqual([Array, sorted.length]);
  expect(sorted).not.toBe(args[0]);
}

test.each(
  [
    ...[null, undefined, 7, true, [], {}, new Set([2, 1]), new Map([[1, 2]]), 'b😀a'],
    ...[Int8Array.of(3, -1), BigInt64Array.of(2n, 1n), argumentsOf(2, 1)],
    Object.assign(new Array(4), { 1: 2, 2: 1 }),
    class List extends Array {}.of(2, 1),
    ...[3, -1, 1.5, '2'].map((length) => ({ length, 0: 9, 1: 8, more: 7 })),
    Object.assign(Object.create({ inherited: 0 }), { x: 2, y: 1, [symbol]: 0 }),
    Object.assign(() => {}, { x: 2, y: 1 }),
  ].map((collection) => [collection]),
)('the collection %p', (collection) => {
  expectAsLodash('sortBy', collection);
  expectAsLodash('orderBy', collection, null, 'desc');
});

test.each(
  [
    ...[
      'a',
      'length',
      'b.c',
      'b.c[1]',
      'b["c"].0',
      'missing.name',
      'constructor.name',
      '__proto__',
    ],
    ...[0, -0, 1.5, true, symbol, [], ['a'], ['b.c[1]'], ['b', 'c', 1], [['b', 'c', 0]], [[]]],
    ...[[symbol], [[symbol]], [null], ['on', true], ['a', 2], ['b.c', 0]],
    ...[{}, { on: true }, { a: 2, b: { c: [0] } }, { 'b.c': undefined }, { length: 4 }],
    (row) => -row?.a || 0,
  ].map((iteratee) => [iteratee]),
)('the iteratee %p', (iteratee) => {
  for (const given of [iteratee, [iteratee], [iteratee, 'a']]) {
    if (_.isEqual(given, []) || _.isEqual(given, [null])) continue;
    expectAsLodash('orderBy', ROWS, given, 'desc');
    expectAsLodash('sortBy', ROWS, given);
    expectAsLodash('sortBy', ROWS, 'a', given);
  }
});

test.each(
  [undefined, null, 'desc', 'DESC', true, false, -1, ['asc', 'desc'], [null, ['desc'], 'desc']].map(
    (orders) => [orders],
  ),
)('the orders %p', (orders) => expectAsLodash('orderBy', ROWS, ['a', 0], orders));

test('no iteratee, or a nullish one, is the item itself', () => {
  for (const none of [undefined, null, [], [null], [undefined, 'length']]) {
    expectAsLodash('orderBy', ['b', 'c', 'a'], none, 'desc');
    expectAsLodash('sortBy', ['b', 'c', 'a'], none);
  }
});

test('both serve as callbacks', () => {
  const lists = [
    ['b', 'a'],
    ['ab', 'ba', 'aa'],
  ];
  for (const [ours, theirs] of [
    [sortBy, _.sortBy],
    [orderBy, _.orderBy],
  ]) {
    expect(lists.map(ours)).toEqual(lists.map(theirs));
    expect(_.mapValues({ length: 'x', 1: lists[1] }, ours)).toEqual(
      _.mapValues({ length: 'x', 1: lists[1] }, theirs),
    );
    expectSameOrder([0, 'a'].reduce(ours, ROWS), [0, 'a'].reduce(theirs, ROWS));
  }
  expectAsLodash('sortBy', ROWS, argumentsOf('a', 0));
});

test('any text means the path that it does to lodash', () => {
  const piece = fc.constantFrom(
    ...'ab01-.[]\'"\\ \n',
    '[0]',
    '[-1.5]',
    "['a.b']",
    '["',
    '"]',
    '[]',
  );
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 8 }), (path) => {
      const nested = (value) =>
        _.toPath(path).reduceRight((inner, name) => ({ [name]: inner }), value);
      expectAsLodash('sortBy', [nested(3), { [path]: 2 }, nested(1), {}, { [path]: 0 }], path);
    }),
    { numRuns: 5000 },
  );
});

test('an object matches the items that it does in lodash', () => {
  const leaves = [
    ...[0, -0, 1, NaN, 'a', '1', true, null, undefined, 1n, symbol, Math.abs],
    ...[0, 1]
      .flatMap((n) => [
        () => new Date(n),
        () => Object(n),
        () => Object(String(n)),
        () => new RegExp(n),
        () => new Error(n),
        () => new Decimal(n),
        () => Uint8Array.of(n, 2),
        () => Uint8Array.of(n).buffer,
        () => new DataView(Uint8Array.of(n).buffer),
        () => Promise.resolve(n),
      ])
      .map((make) => ({ make })),
  ];
  const { value } = fc.letrec((tie) => {
    const list = fc.array(tie('value'), { maxLength: 2 });
    const fields = fc.dictionary(fc.constantFrom('a', 'b'), tie('value'));
    return {
      value: fc.oneof(
        { maxDepth: 2 },
        fc.nat(leaves.length - 1).map((i) => leaves[i]?.make?.() ?? leaves[i]),
        fc.constantFrom(0, 1),
        list,
        fields,
        list.map((items) => new Set(items)),
        fields.map((given) => new Map(Object.entries(given))),
      ),
    };
  });
  fc.assert(
    fc.property(
      fc.clone(value, 2),
      fc.array(value, { minLength: 30, maxLength: 30 }),
      ([part, copy], others) => {
        const rows = [...others, copy].map((a) => ({ a }));
        expectAsLodash('orderBy', [{}, ...others, ...rows, null], { a: part }, 'desc');
      },
    ),
    { numRuns: 1000 },
  );
});

test('a cyclic object is matched', () => {
  const ownerOf = (name) => {
    const owner = { pets: [], name };
    owner.pets.push({ owner });
    return owner;
  };
  const rows = ['a', 'b', 'a'].map((name) => ({ owner: ownerOf(name) }));
  expectAsLodash('sortBy', rows, { owner: ownerOf('a') });
});

test('a function is called once for each item, with that alone', () => {
  const [first, second] = [jest.fn((item) => item), jest.fn(() => 0)];
  expect(sortBy([3, '2', 1], first, second)).toEqual([1, '2', 3]);
  for (const { mock } of [first, second]) expect(mock.calls).toEqual([[3], ['2'], [1]]);
});

test("an iteratee's error passes through, and one that empties the collection loses nothing", () => {
  const failure = new Error();
  const fail = () => {
    throw failure;
  };
  expect(errorOf(() => sortBy([1], fail))).toBe(failure);
  expectError(() => sortBy({ length: 2 ** 40 }), 'LIMIT_EXCEEDED', 'rows');
  const items = [3, 1, 2];
  expect(sortBy(items, (item) => (items.pop(), item))).toEqual([1, 2, 3]);
});
