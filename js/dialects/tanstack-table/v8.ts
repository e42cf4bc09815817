// Version 8 of TanStack Table. The build gives this import the package's own name.

import {
  getMemoOptions,
  getSortedRowModel as getOwnModel,
  memo,
  type Row,
  type RowData,
  type RowModel,
  sortingFns,
  type Table,
} from '@tanstack/table-core-8';
import { classTag, isObject } from '../../engine/common/values.js';
import { builtInFinder } from './built-ins.js';
import type { BuiltIn } from './column-key.js';
import { type SortedColumn, sortRowModel } from './sort-row-model.js';

const builtInOf = /* @__PURE__ */ builtInFinder(sortingFns);

/** The automatic choice looks at all rows but this many at the start. */
const SKIPPED_ROWS = 10;
const DIGIT = /\d/;

/** The table's automatic choice, which it takes longer to make than the core takes to sort. */
function choiceFor(values: readonly unknown[]): BuiltIn {
  let choice: BuiltIn = 'basic';
  for (let i = SKIPPED_ROWS; i < values.length; i++) {
    const value = values[i];
    if (isObject(value) && classTag(value) === '[object Date]') return 'datetime';
    if (typeof value !== 'string') continue;
    if (DIGIT.test(value)) return 'alphanumeric';
    choice = 'text';
  }
  return choice;
}

function sortedColumnsOf<Data>(table: Table<Data>, unsorted: RowModel<Data>): SortedColumn[] {
  // The choice is made on the filtered rows, and an app's feature may make it differently.
  const isPlain = unsorted === table.getFilteredRowModel() && !table.options._features?.length;
  return table.getState().sorting.flatMap(({ id, desc }) => {
    const column = table.getColumn(id);
    if (!column?.getCanSort()) return [];
    const settings = column.columnDef;
    const choose = (values?: readonly unknown[]): BuiltIn | undefined =>
      builtInOf(values ? sortingFns[choiceFor(values)] : column.getSortingFn());
    return {
      id,
      desc,
      settings,
      builtIn: isPlain && settings.sortingFn === 'auto' ? choose : choose(),
    };
  });
}

function sortedModelOf<Data>(table: Table<Data>, unsorted: RowModel<Data>): RowModel<Data> {
  const withSubRows = (row: Row<Data>, subRows: Row<Data>[]): Row<Data> => ({ ...row, subRows });
  return (
    sortRowModel(unsorted, sortedColumnsOf(table, unsorted), withSubRows) ??
    getOwnModel<Data>()({ ...table, _autoResetPageIndex: () => undefined })()
  );
}

/**
 * Replaces `getSortedRowModel` of TanStack Table 8.
 *
 * @example
 * useReactTable({ data, columns, getCoreRowModel: getCoreRowModel(), getSortedRowModel: getSortedRowModel() });
 */
export function getSortedRowModel<Data extends RowData>(): (
  table: Table<Data>,
) => () => RowModel<Data> {
  return (table) =>
    memo(
      () => [table.getState().sorting, table.getPreSortedRowModel()],
      // An app that controls the state may leave `sorting` undefined.
      (sorting: readonly unknown[] | undefined, unsorted) =>
        sorting?.length && unsorted.rows.length > 0 ? sortedModelOf(table, unsorted) : unsorted,
      getMemoOptions(table.options, 'debugTable', 'getSortedRowModel', () =>
        table._autoResetPageIndex(),
      ) as Parameters<typeof memo>[2],
    );
}
