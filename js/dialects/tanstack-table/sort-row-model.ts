import { coreStarts, mayPutOffCore } from '../../engine/bridge/core-starts.js';
import { describe } from '../../engine/common/errors.js';
import { isObject } from '../../engine/common/values.js';
import { warnOnce } from '../../engine/common/warn-once.js';
import { unlessDeclined } from '../../engine/guessing/decline.js';
import { MIN_GUESSED_ROWS } from '../../engine/guessing/rank-by-guess.js';
import { sparesCore } from '../../engine/plain/short-lists.js';
import type { BuiltIn } from './column-key.js';
import { orderByFunctions, orderInCore, orderPlainly } from './order-tree.js';
import { type Copying, type RowModel, RowTree, type TableRow } from './row-tree.js';
import { isKnownPlace, readyColumn, type SortedColumn } from './sorted-column.js';

const SUBSTITUTE = "the table's own sorting";

/** What differs between the table's versions. */
export interface TableHost<Row> extends Copying<Row> {
  readonly builtInOf: (sortFn: object) => BuiltIn | undefined;
  /** Whether two undefined values go to the sorting function. */
  readonly comparesUndefined: boolean;
  /** Whether the table was made by another copy of table-core than this package imports. */
  readonly isOtherCopy: () => boolean;
}

function isOneCopy<Row>({ isOtherCopy }: TableHost<Row>): boolean {
  if (!isOtherCopy()) return true;
  warnOnce(
    `The table's own sorting is used, since a second copy of @tanstack/table-core hides its built-in functions. Install one version for the adapter and this package; \`npm ls @tanstack/table-core\` lists the copies.`,
  );
  return false;
}

function sortByFunctions<Row extends TableRow<Row>>(
  { rows, flatRows, rowsById }: RowModel<Row>,
  columns: readonly SortedColumn<Row>[],
  host: TableHost<Row>,
): RowModel<Row> | undefined {
  const { length } = flatRows;
  if (!isOneCopy(host) || length < MIN_GUESSED_ROWS || sparesCore(length) || !coreStarts())
    return undefined;
  return unlessDeclined(() => {
    const tree = new RowTree(rows, columns[0].id);
    const ready = columns.map((column, i) => readyColumn(tree, column, i === 0));
    return tree.arranged(orderByFunctions(tree, ready, host.comparesUndefined), host, rowsById);
  });
}

function sortByBuiltIns<Row extends TableRow<Row>>(
  { rows, flatRows, rowsById }: RowModel<Row>,
  columns: readonly SortedColumn<Row>[],
  host: TableHost<Row>,
): RowModel<Row> | undefined {
  const isShort = sparesCore(flatRows.length) && mayPutOffCore(SUBSTITUTE);
  if (!isShort && !coreStarts(SUBSTITUTE)) return undefined;
  const tree = new RowTree(rows, columns[0].id);
  const ready = columns.map((column, i) => readyColumn(tree, column, i === 0));
  const builtIns = ready.map(({ sortFn }) => host.builtInOf(sortFn));
  // The automatic choice may be a function that the app has put in the place of a built-in one.
  if (!builtIns.every((name) => name !== undefined))
    return sortByFunctions({ rows, flatRows, rowsById }, columns, host);
  const order = (isShort ? orderPlainly : orderInCore)(tree, ready, builtIns);
  return tree.arranged(order, host, rowsById);
}

/** Undefined where the table's own model is to sort. */
export function sortRowModel<Row extends TableRow<Row>>(
  unsorted: RowModel<Row>,
  columns: readonly SortedColumn<Row>[],
  host: TableHost<Row>,
): RowModel<Row> | undefined {
  if (columns.length === 0) return undefined;
  if (!columns.every(({ settings }) => isKnownPlace(settings.sortUndefined))) return undefined;
  if (columns.some(({ sortFn }) => typeof sortFn === 'function' && !host.builtInOf(sortFn)))
    return sortByFunctions(unsorted, columns, host);
  try {
    return sortByBuiltIns(unsorted, columns, host);
  } catch (error) {
    // The table knows no limits. An accessor's error it will meet itself, and throw.
    const cause =
      isObject(error) && typeof error.message === 'string' ? error.message : describe(error);
    warnOnce(`The table's own sorting is used, after this error: ${cause}`);
    return undefined;
  }
}
