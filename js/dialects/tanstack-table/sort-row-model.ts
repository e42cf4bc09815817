import { coreStarts } from '../../engine/bridge/core-starts.js';
import { indexKey, type Key } from '../../engine/bridge/key.js';
import { packRules } from '../../engine/bridge/protocol.js';
import { sortedIndices } from '../../engine/bridge/sort-by-keys.js';
import { describe } from '../../engine/common/errors.js';
import { WHOLE } from '../../engine/common/page.js';
import { Snapshot } from '../../engine/common/snapshot.js';
import { isObject } from '../../engine/common/values.js';
import { warnOnce } from '../../engine/common/warn-once.js';
import { lazyReader, valueReader } from '../../engine/reading/readers.js';
import { sortRelational } from '../../engine/relational/sort-relational.js';
import { type BuiltIn, columnKey, isKnownPlace } from './column-key.js';
import { type Copying, type RowModel, RowTree, type TableRow } from './row-tree.js';

/** What differs between the table's versions. */
export interface TableHost<Row> extends Copying<Row> {
  /** Whether the table was made by another copy of table-core than this package imports. */
  readonly isOtherCopy: () => boolean;
}

export type ColumnValues = Pick<readonly unknown[], 'length' | 'at'>;

/** One entry of the sorting state, with its column's settings. */
export interface SortedColumn {
  readonly id: string;
  readonly desc: unknown;
  readonly settings: { readonly invertSorting?: unknown; readonly sortUndefined?: unknown };
  /**
   * Undefined for a column's own function. A choice that depends on the column's values is a function
   * of them, which is given them only if they are those of a flat list of rows.
   */
  readonly builtIn:
    BuiltIn | undefined | ((values: ColumnValues | undefined) => BuiltIn | undefined);
}

function risingKey(get: (row: number) => number): Key {
  return indexKey((out, row) => out.number(0, get(row)), packRules({ descending: false }));
}

function keysOf<Row extends TableRow<Row>>(
  tree: RowTree<Row>,
  columns: readonly SortedColumn[],
): Key[] | undefined {
  const keys: Key[] = [];
  if (!tree.isFlat) {
    const lists = tree.listOfEachRow();
    keys.push(risingKey((row) => lists[row]));
  }
  for (const [i, { id, desc, settings, builtIn }] of columns.entries()) {
    const { rows, firstValues } = tree;
    const at = (row: number): unknown => rows[row].getValue(id);
    const values = i === 0 ? firstValues : { length: rows.length, at };
    const name =
      typeof builtIn === 'function' ? builtIn(tree.isFlat ? values : undefined) : builtIn;
    if (name === undefined) return undefined;
    const descending = Boolean(desc) !== Boolean(settings.invertSorting);
    // An accessor may warn or throw, so a later column is read only where the table would read it.
    const read =
      i === 0
        ? valueReader(firstValues)
        : lazyReader(new Snapshot(rows), (row) => (row as Row).getValue(id));
    keys.push(columnKey(read, name, { descending, sortUndefined: settings.sortUndefined }));
  }
  if (!tree.isInIndexOrder) keys.push(risingKey((row) => tree.rows[row].index));
  return keys;
}

function checkOneCopy<Row>({ isOtherCopy }: TableHost<Row>): undefined {
  if (!isOtherCopy()) return;
  warnOnce(
    `The table's own sorting is used, since a second copy of @tanstack/table-core hides its built-in functions. Install one version for the adapter and this package; \`npm ls @tanstack/table-core\` lists the copies.`,
  );
}

/**
 * Undefined where the table's own model is to sort. That includes a column's own function: it leaves
 * the core nothing to decide, and only the same calls give the same order from one that never ties.
 */
export function sortRowModel<Row extends TableRow<Row>>(
  { rows, rowsById }: RowModel<Row>,
  columns: readonly SortedColumn[],
  host: TableHost<Row>,
): RowModel<Row> | undefined {
  const fitsCore = columns.every(
    ({ builtIn, settings }) => builtIn !== undefined && isKnownPlace(settings.sortUndefined),
  );
  if (!fitsCore) {
    checkOneCopy(host);
    return;
  }
  if (columns.length === 0 || !coreStarts("the table's own sorting")) return undefined;
  try {
    const tree = new RowTree(rows, columns[0].id);
    const keys = keysOf(tree, columns);
    if (keys === undefined) {
      checkOneCopy(host);
      return;
    }
    const { length } = tree.rows;
    const order = sortRelational(length, keys, (given) => sortedIndices(length, given, WHOLE));
    return { ...tree.arranged(order, host), rowsById };
  } catch (error) {
    // The table knows no limits. An accessor's error it will meet itself, and throw.
    const cause =
      isObject(error) && typeof error.message === 'string' ? error.message : describe(error);
    warnOnce(`The table's own sorting is used, after this error: ${cause}`);
    return undefined;
  }
}
