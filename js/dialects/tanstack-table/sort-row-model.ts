import { coreStarts } from '../../engine/bridge/core-starts.js';
import { indexKey, type Key } from '../../engine/bridge/key.js';
import { packRules } from '../../engine/bridge/protocol.js';
import { sortedIndices } from '../../engine/bridge/sort-by-keys.js';
import { WHOLE } from '../../engine/common/page.js';
import { sortRelational } from '../../engine/relational/sort-relational.js';
import { type BuiltIn, columnKey, isKnownPlace } from './column-key.js';
import { type RowModel, RowTree, type TableRow, type WithSubRows } from './row-tree.js';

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
    BuiltIn | undefined | ((values: readonly unknown[] | undefined) => BuiltIn | undefined);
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
  for (const [i, { desc, settings, builtIn }] of columns.entries()) {
    const values = tree.values[i];
    const name =
      typeof builtIn === 'function' ? builtIn(tree.isFlat ? values : undefined) : builtIn;
    if (name === undefined) return undefined;
    const descending = Boolean(desc) !== Boolean(settings.invertSorting);
    keys.push(columnKey(values, name, { descending, sortUndefined: settings.sortUndefined }));
  }
  if (!tree.isInIndexOrder) keys.push(risingKey((row) => tree.rows[row].index));
  return keys;
}

/**
 * Undefined where the table's own model is to sort. That includes a column's own function: it leaves
 * the core nothing to decide, and only the same calls give the same order from one that never ties.
 */
export function sortRowModel<Row extends TableRow<Row>>(
  { rows, rowsById }: RowModel<Row>,
  columns: readonly SortedColumn[],
  withSubRows: WithSubRows<Row>,
): RowModel<Row> | undefined {
  const fitsCore = columns.every(
    ({ builtIn, settings }) => builtIn !== undefined && isKnownPlace(settings.sortUndefined),
  );
  if (columns.length === 0 || !fitsCore || !coreStarts("the table's own sorting")) return undefined;
  try {
    const ids = columns.map(({ id }) => id);
    const tree = new RowTree(rows, ids);
    const keys = keysOf(tree, columns);
    if (keys === undefined) return undefined;
    const { length } = tree.rows;
    const order = sortRelational(length, keys, (given) => sortedIndices(length, given, WHOLE));
    return { ...tree.arranged(order, withSubRows), rowsById };
  } catch {
    // The table knows no limits, and reads a value only to compare it. If it must, it throws again.
    return undefined;
  }
}
