// Against the real MatTableDataSource. tests/browser/angular-material.test.js has a whole table.

import '@angular/compiler';
import { MatTableDataSource } from '@angular/material/table';
import { jest } from '@jest/globals';
import fc from 'fast-check';
import { init } from 'orderby-wasm';
import { withFastSort } from 'orderby-wasm/angular-material';
import { of, Subject } from 'rxjs';
import { Temporal } from 'temporal-polyfill';
import * as any from '../../support/arbitraries.js';
import { expectError, expectSameOrder } from '../../support/expectations.js';
import { runScript } from '../../support/run-script.js';

// Until the core has started, lists of a few thousand rows go without it.
beforeAll(() => init());

const raw = (row, column) => row[column];
const rowsOf = (values, length) =>
  Array.from({ length }, (_, id) => ({ id, a: values[(id * 7919 + (id >> 2)) % values.length] }));

/** Checks both directions, and returns whether each row's value was read only once, as Material never does. */
function expectAsMaterial(rows, accessor) {
  const [theirs, ours] = [new MatTableDataSource(), withFastSort(new MatTableDataSource())];
  let reads = 0;
  if (accessor) theirs.sortingDataAccessor = accessor;
  ours.sortingDataAccessor = (...call) => (reads++, theirs.sortingDataAccessor(...call));
  for (const direction of ['asc', 'desc']) {
    const [sort, data] = [{ active: 'a', direction }, rows.slice()];
    expect(ours.sortData(data, sort)).toBe(data);
    expectSameOrder(data, theirs.sortData(rows.slice(), sort));
  }
  return reads === 2 * rows.length;
}

const KINDS = [
  any.number,
  any.text,
  any.bigint,
  any.date,
  any.nullish,
  fc.boolean(),
  fc.constantFrom('', ' ', '-', '--', '(none)', 'n/a', ':', 'Infinity', 'Info', 'J'),
  fc.constantFrom('9', '10', '010', '-5', '1e3', '0x1f', '9007199254740993', '5a', '.5', ' 7'),
  fc.constantFrom(NaN, new Date(NaN), {}, [], [2], [10], ['b', 'a'], { valueOf: () => null }),
];

test("has Material's order for any column, with its own accessor and with another", () => {
  const column = fc
    .subarray(KINDS, { minLength: 1, maxLength: 3 })
    .chain((kinds) => fc.array(fc.oneof(...kinds), { minLength: 1, maxLength: 12 }));
  fc.assert(
    fc.property(
      column,
      fc.nat(120),
      fc.constantFrom(undefined, raw),
      (values, length, accessor) => {
        expectAsMaterial(rowsOf(values, length), accessor);
      },
    ),
  );
});

test.each([
  ['numbers with nulls', [3, null, -1.5, undefined, Infinity], true],
  ['digit strings with blanks and words', ['10', '9', '', '-2', 'n/a', '-'], true],
  ['text', ['b', 'B', '5a', '', null], true],
  ['dates', [new Date(5), new Date(-5), null], true],
  ['booleans', [true, false, null], true],
  ['numbers in a circle with text', [9, 10, '5a'], false],
  ['NaN', [1, NaN, 2], false],
  ['dates among numbers', [new Date(5), 7], false],
])('a column of %s', (_, values, isSpared) => {
  expect(expectAsMaterial(rowsOf(values, 5000))).toBe(isSpared);
});

test('a short list, or one with an undefined row, goes to Material', () => {
  expect(expectAsMaterial(rowsOf([2, 1], 5))).toBe(false);
  expect(expectAsMaterial([undefined, ...rowsOf([2, 1], 100)])).toBe(false);
});

test('a value that has no primitive may stand alone among nulls, as in Material', () => {
  const rows = rowsOf([null], 100);
  rows[7].a = Temporal.PlainDate.from('2031-02-03');
  expectAsMaterial(rows, raw);
  rows[8].a = rows[7].a;
  expect(() => expectAsMaterial(rows, raw)).toThrow('valueOf');
});

test("the app's own sortData decides at every size, after one warning", () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const backwards = (data) => data.toReversed();
  class Reversing extends MatTableDataSource {
    sortData = (data, { active }) =>
      data.filter((row) => this.sortingDataAccessor(row, active)).reverse();
  }
  const wrapping = new MatTableDataSource();
  const { sortData } = wrapping;
  wrapping.sortData = (data, sort) => backwards(sortData(data, { ...sort, direction: '' }));
  const assigned = Object.assign(new MatTableDataSource(), { sortData: backwards });
  for (const source of [assigned, new Reversing(), wrapping].map(withFastSort)) {
    for (const length of [5, 2000, 5000]) {
      const rows = rowsOf([2, 3, 1], length);
      const sorted = source.sortData(rows.slice(), { active: 'a', direction: 'asc' });
      expectSameOrder(sorted, rows.toReversed());
    }
  }
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/gains nothing.*sortData/)]]);
  warn.mockRestore();
});

test('a subclass that keeps sortData gains, and so does a source that is wrapped twice', () => {
  let reads = 0;
  class Counting extends MatTableDataSource {
    sortingDataAccessor = (row) => (reads++, row.a);
    connect() {}
  }
  for (const source of [new Counting(), withFastSort(new Counting())])
    withFastSort(source).sortData(rowsOf([2, 1], 100), { active: 'a', direction: 'asc' });
  expect(reads).toBe(200);
});

test('follows the sort, the filter, the paginator and a later accessor, and leaves the data alone', () => {
  const data = Object.freeze(rowsOf(['b', 'A', 'c', 'a', null], 400));
  const [theirs, ours] = [new MatTableDataSource(data), withFastSort(new MatTableDataSource(data))];
  const sort = { active: 'a', direction: '', sortChange: new Subject(), initialized: of(0) };
  const paginator = { pageIndex: 0, pageSize: 90, page: new Subject(), initialized: of(0) };
  const both = (change) => [theirs, ours].forEach((source) => Object.assign(source, change));
  const sortBy = (direction) => sort.sortChange.next(Object.assign(sort, { direction }));
  const pages = new Set();
  for (const step of [
    () => both({ sort, paginator }),
    () => sortBy('asc'),
    () => paginator.page.next(Object.assign(paginator, { pageIndex: 1 })),
    () => both({ filter: 'a' }),
    () => (both({ sortingDataAccessor: (row) => row.a?.toLowerCase() }), sortBy('desc')),
    () => both({ data: data.toReversed() }),
    () => (both({ filter: '' }), sortBy('')),
  ]) {
    step();
    expectSameOrder(ours.connect().value, theirs.connect().value);
    pages.add(JSON.stringify(ours.connect().value));
  }
  expect(pages.size).toBeGreaterThan(5);
});

test("an accessor's error passes through, and the rows stay", () => {
  const source = withFastSort(new MatTableDataSource());
  const rows = [...rowsOf([2, 1], 100), null];
  const data = rows.slice();
  expect(() => source.sortData(data, { active: 'a', direction: 'asc' })).toThrow('null');
  expectSameOrder(data, rows);
});

test.each([[undefined], [[]], [{ sortData() {} }]])('refuses %j', (given) => {
  expectError(() => withFastSort(given), 'INVALID_INPUT', 'a MatTableDataSource');
});

test('without WebAssembly, Material sorts after one warning', () => {
  const outcome = runScript(`
    import './tools/node_modules/@angular/compiler/fesm2022/compiler.mjs';
    import { MatTableDataSource } from './tools/node_modules/@angular/material/fesm2022/table.mjs';
    import { withFastSort } from 'orderby-wasm/angular-material';
    delete globalThis.WebAssembly;
    const warnings = [];
    console.warn = (message) => warnings.push(message);
    const source = withFastSort(new MatTableDataSource());
    const firsts = ['asc', 'desc'].map(
      (direction) => source.sortData(Array.from({ length: 5000 }, (_, a) => ({ a })), { active: 'a', direction })[0].a,
    );
    console.log(JSON.stringify([firsts, warnings]));`);
  expect(outcome).toEqual([[0, 4999], [expect.stringContaining("Material's own sort is used")]]);
});
