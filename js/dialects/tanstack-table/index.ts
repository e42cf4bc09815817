// Version 9 of TanStack Table.

import {
  copyInstancePropertiesWithoutMemos,
  createSortedRowModel as createOwnModel,
  type Row,
  type RowData,
  type RowModel,
  rowSortingFeature,
  skipFirstRun,
  sortFn_alphanumeric,
  sortFn_alphanumericCaseSensitive,
  sortFn_basic,
  sortFn_datetime,
  sortFn_text,
  sortFn_textCaseSensitive,
  type SortingState,
  type Table,
  type TableFeatures,
  tableMemo,
} from '@tanstack/table-core';
import { column_getCanSort, column_getSortFn } from '@tanstack/table-core/static-functions';
import { builtInFinder } from './built-ins.js';
import { sortRowModel } from './sort-row-model.js';
import type { SortedColumn } from './sorted-column.js';
import { warmUpTable } from './warm-up-table.js';

type AnyTable = Table<TableFeatures, RowData>;
type AnyRow = Row<TableFeatures, RowData>;

const builtInOf = /* @__PURE__ */ builtInFinder({
  alphanumeric: sortFn_alphanumeric,
  alphanumericCaseSensitive: sortFn_alphanumericCaseSensitive,
  basic: sortFn_basic,
  datetime: sortFn_datetime,
  text: sortFn_text,
  textCaseSensitive: sortFn_textCaseSensitive,
});

/** A table without the sorting feature has no such state. */
function sortingOf({ atoms }: { atoms: Partial<AnyTable['atoms']> }): SortingState | undefined {
  return atoms.sorting?.get();
}

function sortedColumnsOf(table: AnyTable): SortedColumn<AnyRow>[] {
  const columns = [];
  for (const { id, desc } of sortingOf(table) ?? []) {
    const column = table.getColumn(id);
    if (column && column_getCanSort(column))
      columns.push({ id, desc, settings: column.columnDef, sortFn: column_getSortFn(column) });
  }
  return columns;
}

function withSubRows(row: AnyRow, subRows: AnyRow[]): AnyRow {
  const copy = Object.create(Object.getPrototypeOf(row) as object) as AnyRow;
  return Object.assign(copyInstancePropertiesWithoutMemos(copy, row), { subRows });
}

function sortedModelOf(table: AnyTable): RowModel<TableFeatures, RowData> {
  const unsorted = table.getPreSortedRowModel();
  const columns = unsorted.rows.length > 0 ? sortedColumnsOf(table) : [];
  const isOtherCopy = (): boolean =>
    !(Object.values(table._features) as unknown[]).includes(rowSortingFeature);
  const host = { withSubRows, copiesAll: false, builtInOf, comparesUndefined: false, isOtherCopy };
  // A new model of the table's own does not reset the page on its first run.
  return sortRowModel(unsorted, columns, host) ?? createOwnModel()(table)();
}

/**
 * Replaces `createSortedRowModel` of TanStack Table 9.
 *
 * @example
 * tableFeatures({ rowSortingFeature, sortedRowModel: createSortedRowModel(), sortFns });
 */
export function createSortedRowModel<Features extends TableFeatures, Data extends RowData>(): (
  table: Table<Features, Data>,
) => () => RowModel<Features, Data> {
  warmUpTable();
  return (given) => {
    const table = given as unknown as AnyTable;
    const paginated = given as { autoResetPageIndex?: () => void };
    return tableMemo({
      feature: 'rowSortingFeature',
      fnName: 'table.getSortedRowModel',
      table: given,
      memoDeps: () => [sortingOf(table), table.getPreSortedRowModel()],
      fn: () => sortedModelOf(table) as unknown as RowModel<Features, Data>,
      onAfterUpdate: skipFirstRun(() => paginated.autoResetPageIndex?.()),
    });
  };
}
