// Three ways to the order of a tree's rows. Each goes by the list that a row is in, then by the columns,
// and then by the row's index.

import { indexKey, type Key } from '../../engine/bridge/key.js';
import { packRules } from '../../engine/bridge/protocol.js';
import { sortedIndices } from '../../engine/bridge/sort-by-keys.js';
import { WHOLE } from '../../engine/common/page.js';
import { Snapshot } from '../../engine/common/snapshot.js';
import type { PlainKey } from '../../engine/plain/sort-plainly.js';
import { lazyReader, valueReader } from '../../engine/reading/readers.js';
import { sortRelationalPlainly } from '../../engine/relational/sort-relational-plainly.js';
import { sortRelational } from '../../engine/relational/sort-relational.js';
import { type BuiltIn, columnKey } from './column-key.js';
import { functionKey } from './function-key.js';
import { plainKey } from './plain-key.js';
import type { RowTree, TableRow } from './row-tree.js';
import type { ReadyColumn } from './sorted-column.js';

type NumberAt = (row: number) => number;

function risingKey(get: NumberAt): Key {
  const rules = packRules({ descending: false, sparesNext: true });
  return indexKey((out, row) => out.number(0, get(row)), rules);
}

function plainRisingKey(get: NumberAt): PlainKey {
  return { compare: (a, b) => get(a) - get(b) };
}

function withTreeKeys<Row extends TableRow<Row>, AnyKey>(
  tree: RowTree<Row>,
  keys: AnyKey[],
  rising: (get: NumberAt) => AnyKey,
): AnyKey[] {
  if (!tree.isFlat) {
    const lists = tree.listOfEachRow();
    keys.unshift(rising((row) => lists[row]));
  }
  if (!tree.isInIndexOrder) keys.push(rising((row) => tree.rows[row].index));
  return keys;
}

export function orderInCore<Row extends TableRow<Row>>(
  tree: RowTree<Row>,
  columns: readonly ReadyColumn<Row>[],
  builtIns: readonly BuiltIn[],
): Uint32Array {
  const { rows, firstValues } = tree;
  const keys = columns.map((column, i) => {
    const get = (row: unknown): unknown => (row as Row).getValue(column.id);
    const read = i === 0 ? valueReader(firstValues) : lazyReader(new Snapshot(rows), get);
    return columnKey(read, builtIns[i], column);
  });
  return sortRelational(rows.length, withTreeKeys(tree, keys, risingKey), (settled) =>
    sortedIndices(rows.length, settled, WHOLE),
  );
}

export function orderPlainly<Row extends TableRow<Row>>(
  tree: RowTree<Row>,
  columns: readonly ReadyColumn<Row>[],
  builtIns: readonly BuiltIn[],
): number[] {
  const keys = columns.map((column, i) => plainKey(tree.rows, column, builtIns[i]));
  return sortRelationalPlainly(tree.rows.length, withTreeKeys(tree, keys, plainRisingKey));
}

/**
 * For a sort with a function of the app's. Built-in functions beside it are checked in the same way,
 * so that the result is the table's own even where one of those has no consistent order. It can decline.
 */
export function orderByFunctions<Row extends TableRow<Row>>(
  tree: RowTree<Row>,
  columns: readonly ReadyColumn<Row>[],
  comparesUndefined: boolean,
): Uint32Array {
  const keys = columns.map((column, i) =>
    functionKey(tree.rows, column, i === 0, comparesUndefined),
  );
  return sortedIndices(tree.rows.length, withTreeKeys(tree, keys, risingKey), WHOLE);
}
