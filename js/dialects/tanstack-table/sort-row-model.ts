import { risingList } from '../../engine/common/rising-indices.js';
import { Snapshot } from '../../engine/common/snapshot.js';
import { warnOnce } from '../../engine/common/warn-once.js';
import { type Column, numberColumn } from '../../engine/plan/column.js';
import { unlessDeclined } from '../../engine/plan/decline.js';
import { type Routes, sortByPlan } from '../../engine/plan/sort-by-plan.js';
import { sortByGuess } from '../../engine/routes/by-guess.js';
import { sortInJs } from '../../engine/routes/in-js.js';
import { sortMixed } from '../../engine/routes/mixed.js';
import { type BuiltIn, builtInColumn } from './built-in-column.js';
import { SUBSTITUTE } from './hand-over.js';
import { type Copying, type RowModel, RowTree, type TableRow } from './row-tree.js';
import { isUnderstood, readyColumn, rowComparison, type SortedColumn } from './sorted-column.js';

const ROUTES: Routes = {
  inJs: sortInJs,
  byGuess: sortByGuess,
  mixed: sortMixed,
  substitute: SUBSTITUTE,
};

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

/**
 * Built-in functions beside one of the app's are checked as that is, so that the result is the table's own
 * even where one of them has no consistent order.
 */
function columnsOf<Row extends TableRow<Row>>(
  tree: RowTree<Row>,
  sorted: readonly SortedColumn<Row>[],
  host: TableHost<Row>,
): Column[] | undefined {
  const ready = sorted.map((column, i) => readyColumn(tree, column, i === 0));
  const builtIns = ready.map(({ sortFn }) => host.builtInOf(sortFn));
  if (builtIns.every((name) => name !== undefined))
    return ready.map((column, i) => builtInColumn(column, builtIns[i]));
  if (!isOneCopy(host)) return undefined;
  return ready.map((column, i) => ({
    valuesAt: (rows) => rows.map(column.valueAt),
    rules: { descending: column.descending, sparesNext: true },
    compare: rowComparison(column, host.comparesUndefined),
    seesRows: builtIns[i] === undefined,
  }));
}

/** One sort orders all depths: by the list that a row is in, then by the columns, and then by its index. */
function sortTree<Row extends TableRow<Row>>(
  { rows, rowsById }: RowModel<Row>,
  sorted: readonly SortedColumn<Row>[],
  host: TableHost<Row>,
): RowModel<Row> | undefined {
  const tree = new RowTree(rows, sorted[0].id);
  const columns = columnsOf(tree, sorted, host);
  if (columns === undefined) return undefined;
  if (!tree.isInIndexOrder) columns.push(numberColumn((row) => tree.rows[row].index));
  if (tree.isFlat && !host.copiesAll) {
    const flatRows = sortByPlan(ROUTES, new Snapshot(tree.rows), columns);
    return flatRows && { rows: flatRows.slice(), flatRows, rowsById };
  }
  if (!tree.isFlat) {
    const lists = tree.listOfEachRow();
    columns.unshift(numberColumn((row) => lists[row]));
  }
  const order = sortByPlan(ROUTES, new Snapshot(risingList(tree.rows.length)), columns);
  return order && tree.arranged(order, host, rowsById);
}

/** Undefined where the table's own model is to sort. */
export function sortRowModel<Row extends TableRow<Row>>(
  unsorted: RowModel<Row>,
  columns: readonly SortedColumn<Row>[],
  host: TableHost<Row>,
): RowModel<Row> | undefined {
  if (columns.length === 0 || !columns.every(isUnderstood)) return undefined;
  return unlessDeclined(() => sortTree(unsorted, columns, host), SUBSTITUTE);
}
