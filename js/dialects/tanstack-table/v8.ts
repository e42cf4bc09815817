// Version 8 of TanStack Table.

import type { Row, RowData, RowModel, Table } from '@tanstack/table-core-8';
import { classTag, isObject } from '../../engine/common/values.js';
import { warnOnce } from '../../engine/common/warn-once.js';
import type { BuiltIn } from './built-in-column.js';
import { builtInFinder } from './built-ins.js';
import { sortRowModel } from './sort-row-model.js';
import type { ColumnValues, SortedColumn, SortFn } from './sorted-column.js';
import { sortingFns, type TableCore, tableCore } from './table-core-8.js';
import { warmUpTable } from './warm-up-table.js';

export interface SortedRowModelOptions {
  /** Gives new row objects on each sort, as the table's own model does. That costs most of the gain. */
  readonly copyRows?: boolean | undefined;
}

const builtInOf = /* @__PURE__ */ builtInFinder(sortingFns);

/** The automatic choice looks at all rows but this many at the start. */
const SKIPPED_ROWS = 10;
const DIGIT = /\d/;

/** The table's automatic choice, which it takes longer to make than the core takes to sort. */
function choiceFor(values: ColumnValues): BuiltIn {
  let choice: BuiltIn = 'basic';
  for (let i = SKIPPED_ROWS; i < values.length; i++) {
    const value = values.at(i);
    if (isObject(value) && classTag(value) === '[object Date]') return 'datetime';
    if (typeof value !== 'string') continue;
    if (DIGIT.test(value)) return 'alphanumeric';
    choice = 'text';
  }
  return choice;
}

function sortedColumnsOf<Data>(
  table: Table<Data>,
  unsorted: RowModel<Data>,
): SortedColumn<Row<Data>>[] {
  // The choice is made on the filtered rows, and an app's feature may make it differently.
  const isPlain = unsorted === table.getFilteredRowModel() && !table.options._features?.length;
  const columns = [];
  for (const { id, desc } of table.getState().sorting) {
    const column = table.getColumn(id);
    if (!column?.getCanSort()) continue;
    const settings = column.columnDef;
    const choose = (values?: ColumnValues): SortFn<Row<Data>> =>
      values ? sortingFns[choiceFor(values)] : column.getSortingFn();
    const isChosenHere = isPlain && settings.sortingFn === 'auto';
    columns.push({ id, desc, settings, sortFn: isChosenHere ? { choose } : choose() });
  }
  return columns;
}

function sortedModelOf<Data>(
  core: TableCore,
  table: Table<Data>,
  unsorted: RowModel<Data>,
  copiesAll: boolean,
): RowModel<Data> {
  const ownModel = (): RowModel<Data> =>
    core.getSortedRowModel<Data>()({ ...table, _autoResetPageIndex: () => undefined })();
  // Pinned rows came with 8.10.
  if (!('getTopRows' in (table as object))) {
    warnOnce(
      `This table is of a version before 8.10, so its own sorting is used. Install a later version 8.`,
    );
    return ownModel();
  }
  const host = {
    withSubRows: (row: Row<Data>, subRows: Row<Data>[]): Row<Data> => ({ ...row, subRows }),
    copiesAll,
    builtInOf,
    comparesUndefined: true,
    isOtherCopy: () => !Object.values<unknown>(core).includes(table._features[0]),
  };
  return sortRowModel(unsorted, sortedColumnsOf(table, unsorted), host) ?? ownModel();
}

/**
 * Replaces `getSortedRowModel` of TanStack Table 8.
 *
 * @example
 * useReactTable({ data, columns, getCoreRowModel: getCoreRowModel(), getSortedRowModel: getSortedRowModel() });
 */
export function getSortedRowModel<Data extends RowData>(
  options?: SortedRowModelOptions,
): (table: Table<Data>) => () => RowModel<Data> {
  const core = tableCore();
  const copyRows = Boolean(options?.copyRows);
  warmUpTable();
  return (table) => {
    const onChange = (): void => table._autoResetPageIndex();
    return core.memo(
      () => [table.getState().sorting, table.getPreSortedRowModel()],
      // An app that controls the state may leave `sorting` undefined.
      (sorting: readonly unknown[] | undefined, unsorted) =>
        sorting?.length && unsorted.rows.length > 0
          ? sortedModelOf(core, table, unsorted, copyRows)
          : unsorted,
      (core.getMemoOptions?.(table.options, 'debugTable', 'getSortedRowModel', onChange) ?? {
        key: false,
        onChange,
      }) as Parameters<TableCore['memo']>[2],
    );
  };
}
