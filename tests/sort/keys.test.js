import { sort, sortIndices } from 'orderby-wasm';
import { sortedView } from 'orderby-wasm/view';
import { errorOf, expectSameOrder, idsOf } from '../support/expectations.js';

/** Rows made for 2, 3 and 1 must come out by those numbers. */
function expectSortedBy(keys, rowFor, order = [2, 0, 1]) {
  const rows = [2, 3, 1].map(rowFor);
  expectSameOrder(
    sort(rows, keys),
    order.map((i) => rows[i]),
  );
}
const DESCENDING = [1, 0, 2];

test.each([
  ['tags[0].name', (n) => ({ tags: [{ name: n }] })],
  ['[1][0]', (n) => [0, [n]]],
  [`a["x.y"]['z']`, (n) => ({ a: { 'x.y': { z: n } } })],
  ['size[cm]', (n) => ({ 'size[cm]': n, size: { cm: -n } })],
  ['cpu.max', (n) => ({ 'cpu.max': n, cpu: -n })],
  ['cpu.max', (n) => ({ 'cpu.max': -n, cpu: { max: n } })],
  ['hosts[0].cpu.max', (n) => ({ hosts: [{ 'cpu.max': n }] })],
  ['a.b.c.d.e.f.g', (n) => ({ 'a.b.c.d.e.f.g': n })],
  ['No.', (n) => ({ 'No.': n })],
  ['-1', (n) => ({ '-1': n })],
  ['+/-', (n) => ({ '+/-': n })],
  ['-a', (n) => ({ '-a': -n, a: -n })],
])('%s, case %#', (path, rowFor) => expectSortedBy(path, rowFor));

test('a sign or a direction goes with each spelling', () => {
  expectSortedBy('-cpu.max', (n) => ({ 'cpu.max': n }), DESCENDING);
  expectSortedBy('-tags[0]', (n) => ({ tags: [n] }), DESCENDING);
  expectSortedBy('--1', (n) => ({ '-1': n }), DESCENDING);
  expectSortedBy({ by: '-1', direction: 'desc' }, (n) => ({ '-1': n }), DESCENDING);
});

test('one row among thousands decides the spelling, and the path wins', () => {
  const rows = Array.from({ length: 5000 }, (_, id) => ({ id }));
  rows[4001]['cpu.max'] = 1;
  expect(sort(rows, 'cpu.max', { limit: 1 })[0].id).toBe(4001);
  rows[4999].cpu = { max: 1 };
  expect(sort(rows, 'cpu.max', { limit: 1 })[0].id).toBe(4999);
});

test('brackets do not reach what every object inherits', () => {
  const rows = [new (class Z {})(), new (class A {})()];
  expectSameOrder(sort(rows, '["constructor"].name'), rows);
});

describe('entries', () => {
  const mapOf = (fields) => new Map(Object.entries(fields));

  test.each([
    ['a Map', 'age', (age) => mapOf({ age })],
    ['text in a Map', 'age', (age) => mapOf({ age: `${age}` })],
    ['a step', 'user.age', (age) => ({ user: mapOf({ age }) })],
    ['Maps in Maps', 'user.age', (age) => mapOf({ user: mapOf({ age }) })],
    ['a number', 'years[2031]', (n) => ({ years: new Map([[2031, n]]) })],
    ['a name with a dot', 'cpu.max', (n) => mapOf({ 'cpu.max': n })],
    ['a name that all objects have', 'constructor', (constructor) => mapOf({ constructor })],
    ['URLSearchParams', 'age', (age) => new URLSearchParams({ age })],
    ['a plain object', 'age', (age) => ({ has: (name) => name === 'age', get: () => age })],
    ['rows of both kinds', 'age', (age) => (age === 2 ? { age } : mapOf({ age }))],
    ['a property first', 'age', (age) => Object.assign(mapOf({ age: -age }), { age })],
  ])('%s', (_, path, rowFor) => {
    expectSortedBy(path, rowFor);
    expectSortedBy([() => 0, path], rowFor);
  });

  test('a property that is undefined stays missing, and get alone is not called', () => {
    const unsorted = [0, 1, 2];
    expectSortedBy('age', (age) => Object.assign(mapOf({ age }), { age: undefined }), unsorted);
    expectSortedBy('age', (age) => ({ get: () => age }), unsorted);
  });
});

test('a number and an array of segments are keys', () => {
  expectSortedBy(1, (n) => ['x', n]);
  expectSortedBy(0, (n) => [n, -n]);
  expectSortedBy([0, { by: 1, direction: 'desc' }], (n) => ['x', n], DESCENDING);
  expectSortedBy([['v1.2', 0], 'other'], (n) => ({ 'v1.2': [n], other: -n }));
});

describe('direction', () => {
  const rows = [2, 3, 1].map((n, id) => ({ id, n }));

  test.each(['DESC', 'Desc'])('%s', (direction) => {
    expect(idsOf(sort(rows, { by: 'n', direction }))).toEqual(DESCENDING);
    expect(idsOf(sort(rows, { by: '-n', direction: 'ASC' }))).toEqual([2, 0, 1]);
    expect([...sortIndices([{ values: [2, 3, 1], direction }])]).toEqual(DESCENDING);
  });

  test("'' skips its key, and with no key left the input order stays", () => {
    const skipped = { by: () => JSON.parse(''), direction: '' };
    expect(idsOf(sort(rows, [skipped, '-n']))).toEqual(DESCENDING);
    expect(sort([2, 3, 1], [skipped, { direction: '' }])).toEqual([2, 3, 1]);
    expect(sort([2, 3, 1], skipped, { offset: 1, limit: 1 })).toEqual([3]);
    expect([...sortIndices([{ values: [2, 3, 1], direction: '' }])]).toEqual([0, 1, 2]);
  });
});

test.each(['tags[0]', 'tags.0', '-tags[0]', '["tags"][0]'])(
  'a getter that throws under %s passes through',
  (path) => {
    const failure = new Error();
    const faulty = {
      get tags() {
        throw failure;
      },
    };
    for (const rows of [
      [faulty, { tags: [1] }],
      [{}, faulty],
    ]) {
      expect(errorOf(() => sort(rows, path))).toBe(failure);
      expect(errorOf(() => sortedView(rows, path))).toBe(failure);
      const view = sortedView([], path);
      expect(errorOf(() => view.upsert(rows))).toBe(failure);
      expect(view.size).toBe(0);
      // As a later key it is needed only where rows tie.
      expect(sort(rows, [(row) => rows.indexOf(row), path])).toHaveLength(2);
    }
  },
);
