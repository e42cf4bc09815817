import { jest } from '@jest/globals';
import * as eight from '@tanstack/table-core-8';
import { init } from 'orderby-wasm';
import { onBothRoutes } from '../../support/routes.js';
import { VERSIONS } from '../../support/tables.js';
import { testFunctions } from './function-suite.js';
import { testModel } from './model-suite.js';
import { testOrder } from './order-suite.js';
import { tablesOf } from './table-pair.js';

// The real version 8, under the name that it has in an app.
jest.unstable_mockModule('@tanstack/table-core', () => eight);
const { getSortedRowModel } = await import('orderby-wasm/tanstack-table-v8');

await init();
const [, inJs] = onBothRoutes('tanstack-table-v8', eight);
const tables = tablesOf(VERSIONS[8], getSortedRowModel, [inJs.getSortedRowModel]);

testOrder(tables, { tiesPinnedUndefined: false });
testModel(tables);
testFunctions(tables);

const NAMES = Array.from({ length: 12 }, (_, i) => `row ${i}`);
const backwards = (a, b) => b.index - a.index;

test('a built-in function that the app has replaced is used, when chosen automatically too', () => {
  const { alphanumeric } = eight.sortingFns;
  eight.sortingFns.alphanumeric = backwards;
  expect(tables.sortValues(NAMES)).toEqual(NAMES.toReversed());
  eight.sortingFns.alphanumeric = alphanumeric;
});

test("a feature's own automatic choice is used", () => {
  const feature = { createColumn: (column) => (column.getAutoSortingFn = () => backwards) };
  expect(tables.sortValues(NAMES, {}, { _features: [feature] })).toEqual(NAMES.toReversed());
});

test('a misspelt function does no harm in a column that breaks no tie', () => {
  const { ours } = tables.pair({
    data: [{ a: 2 }, { a: 1 }],
    columns: [{ accessorKey: 'a' }, { accessorKey: 'b', sortFn: 'txet' }],
    initialState: { sorting: [{ id: 'a' }, { id: 'b' }] },
  });
  expect(ours.getSortedRowModel().rows.map(({ id }) => id)).toEqual(['1', '0']);
});

test('a state without sorting sorts nothing', () => {
  const { ours } = tables.pair({ data: [{}], columns: [], initialState: { sorting: undefined } });
  expect(ours.getSortedRowModel()).toBe(ours.getPreSortedRowModel());
});

test('with copyRows, rows are new objects wherever those of the table are', () => {
  const copying = tablesOf(VERSIONS[8], () => getSortedRowModel({ copyRows: true }));
  for (const getSubRows of [undefined, (row) => row.subRows]) {
    const options = {
      data: [{ a: 2, subRows: [{ a: 1 }, { a: 2 }] }, { a: 1 }],
      columns: [{ accessorKey: 'a' }],
      getSubRows,
      initialState: { sorting: [{ id: 'a' }] },
    };
    copying.expectSame(options);
    const copiesIn = (table, { flatRows, rowsById } = table.getSortedRowModel()) =>
      flatRows.map((row) => [row === rowsById[row.id], Object.keys(row)]);
    const { ours, own } = copying.pair(options);
    expect(copiesIn(ours)).toEqual(copiesIn(own));
  }
});
