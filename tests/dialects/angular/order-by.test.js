/** @jest-environment jsdom */

import { orderBy } from 'orderby-wasm';
import { deepFreeze, expectError, idsOf } from '../../support/expectations.js';

test('sorts by a field into a new array, and leaves the input alone', () => {
  const rows = deepFreeze([{ id: 'pear' }, { id: 'Fig' }, { id: 'apple' }]);
  expect(idsOf(orderBy(rows, 'id'))).toEqual(['apple', 'Fig', 'pear']);
  const one = [1];
  expect(orderBy(one)).not.toBe(one);
});

test('reverse turns ties around, and a minus does not', () => {
  const rows = [1, 2, 1].map((size, id) => ({ id, size }));
  expect(idsOf(orderBy(rows, 'size', true))).toEqual([1, 2, 0]);
  expect(idsOf(orderBy(rows, '-size'))).toEqual([1, 0, 2]);
});

test('a constant expression is a property name', () => {
  const rows = [{ 'unit cost': 2 }, { 'unit cost': 1 }];
  expect(orderBy(rows, '"unit cost"')).toEqual([rows[1], rows[0]]);
  expect(
    orderBy(
      [
        [1, 'b'],
        [2, 'a'],
      ],
      '1',
    ).flat(),
  ).toEqual([2, 'a', 1, 'b']);
});

describe('collections', () => {
  test('array-likes', () => {
    document.body.innerHTML = '<i id="b"></i><i id="a"></i>';
    expect(idsOf(orderBy(document.querySelectorAll('i'), 'id'))).toEqual(['a', 'b']);
    expect(orderBy('cAb')).toEqual(['A', 'b', 'c']);
    expect(orderBy(Int8Array.of(10, -1, 9))).toEqual([-1, 9, 10]);
    expect(orderBy(new Int8Array(0))).toEqual([]);
    expect(orderBy({ length: 2, 0: 'b', 1: 'a' })).toEqual(['a', 'b']);
    const argumentsOf = function () {
      return arguments;
    };
    expect(orderBy(argumentsOf(2, 1))).toEqual([1, 2]);
  });

  test('a subclass of Array comes back as that subclass', () => {
    class List extends Array {}
    expect(orderBy(List.of(2, 1))).toStrictEqual(List.of(1, 2));
  });

  test('null and undefined pass through', () => {
    expect(orderBy(null, 'a')).toBeNull();
    expect(orderBy(undefined, 'a')).toBeUndefined();
  });

  test.each([[{}], [7], [true], [new Set([1])]])('%p is refused', (value) => {
    expectError(() => orderBy(value), 'INVALID_INPUT', '[orderBy:notarray]');
  });

  test('holes stay holes, at the end', () => {
    const sparse = Object.assign(new Array(4), { 1: 'b', 2: undefined, 3: 'a' });
    expect(Object.entries(orderBy(sparse))).toEqual(Object.entries(['a', 'b', undefined]));
    expect(orderBy(sparse)).toHaveLength(4);
  });
});

describe('where the hosts have no consistent order', () => {
  test('NaN and invalid dates follow all other numbers, and tie', () => {
    const invalid = new Date(NaN);
    const sorted = orderBy([NaN, 'a', invalid, Infinity, 1, NaN]);
    expect(sorted).toEqual([1, Infinity, NaN, invalid, NaN, 'a']);
    expect(orderBy([1, NaN, 2], '-')).toEqual([NaN, 2, 1]);
  });

  test('any primitive from valueOf is used as it is', () => {
    const [nothing, ten, nine] = [null, 10n, 9n].map((value) => ({ valueOf: () => value }));
    expect(orderBy([nothing, ten, 'a', nine])).toEqual([nine, ten, 'a', nothing]);
  });

  test('symbols tie, and functions go by their source', () => {
    const [z, a] = [Symbol('z'), Symbol('a')];
    const [one, two] = [() => 1, () => 2];
    expect(orderBy([null, z, two, a, 'x', one])).toEqual([one, two, 'x', z, a, null]);
  });
});

describe('user code', () => {
  const rows = Array.from({ length: 1500 }, (_, id) => ({ id, text: `t${(id * 7) % 1500}` }));
  const expected = idsOf(orderBy(rows, 'text'));

  test('each predicate function runs once an item, ties or not', () => {
    const calls = [0, 0];
    orderBy(rows, [(row) => (calls[0]++, row.id), (row) => (calls[1]++, row.text)]);
    expect(calls).toEqual([1500, 1500]);
  });

  test('an error comes out as it is, and the next call works', () => {
    const error = new Error('mine');
    const fail = () => {
      throw error;
    };
    const failing = Object.defineProperty({}, 'text', { get: fail });
    expect(() => orderBy(rows, (row) => (row.id === 900 ? fail() : row.text))).toThrow(error);
    expect(() => orderBy([...rows, failing], 'text')).toThrow(error);
    expect(() => orderBy([...rows, { text: { valueOf: fail } }], 'text')).toThrow(error);
    expect(() => orderBy(rows, 'text', false, fail)).toThrow(error);
    expect(idsOf(orderBy(rows, 'text'))).toEqual(expected);
  });

  test('may sort, even enough to grow the memory', () => {
    let size = 1000;
    const sortMore = ({ id, text }) => {
      if (id % 200 === 0) orderBy(Array.from({ length: (size *= 2) }, (_, i) => `x${-i}`));
      return text;
    };
    expect(idsOf(orderBy(rows, sortMore))).toEqual(expected);
    size = 1000;
    const converting = rows.map((row) => ({ id: row.id, text: { valueOf: () => sortMore(row) } }));
    expect(idsOf(orderBy(converting, 'text'))).toEqual(expected);
  });
});

test('a Date with its own valueOf is converted by that', () => {
  const late = Object.assign(new Date(0), { valueOf: () => 9 });
  expect(orderBy([late, new Date(5)])).toEqual([new Date(5), late]);
});
