import { constructSortFn, sortFn_text } from '@tanstack/table-core';
import { init } from 'orderby-wasm';
import { createSortedRowModel } from 'orderby-wasm/tanstack-table';
import { onBothRoutes } from '../../support/routes.js';
import { VERSIONS } from '../../support/tables.js';
import { testFunctions } from './function-suite.js';
import { testModel } from './model-suite.js';
import { testOrder } from './order-suite.js';
import { tablesOf } from './table-pair.js';

await init();
const [, inJs] = onBothRoutes('tanstack-table', VERSIONS[9].peer);
const tables = tablesOf(VERSIONS[9], createSortedRowModel, [inJs.createSortedRowModel]);

testOrder(tables);
testModel(tables);
testFunctions(tables);

test("the rows are the table's own objects wherever its model leaves them so", () => {
  const family = (a, ...children) => ({ a, subRows: children.map((child) => ({ a: child })) });
  const { ours, own } = tables.pair({
    data: [family(3, 1, 2), family(2, 2, 1), { a: 1, subRows: [family(0, 5, 4)] }],
    columns: [{ accessorKey: 'a' }],
    getSubRows: (row) => row.subRows,
    initialState: { sorting: [{ id: 'a' }] },
  });
  const copiesIn = (table, { flatRows, rowsById } = table.getSortedRowModel()) =>
    flatRows.filter((row) => row !== rowsById[row.id]).map(({ id }) => id);
  expect([copiesIn(ours), copiesIn(own)]).toEqual(new Array(2).fill(['2', '2.0', '1']));
});

test("a variant of a built-in function is the column's own, and so is an altered one", () => {
  const resolveDataValue = (text) => text.slice(1);
  const variant = constructSortFn({ ...sortFn_text, resolveDataValue });
  expect(tables.sortValues(['ab', 'ba'], { sortFn: variant })).toEqual(['ba', 'ab']);
  const original = { ...sortFn_text };
  Object.assign(sortFn_text, { resolveDataValue });
  expect(tables.sortValues(['ab', 'ba'], { sortFn: 'text' })).toEqual(['ba', 'ab']);
  Object.assign(sortFn_text, original);
});
