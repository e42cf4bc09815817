import valueCopies from 'copies:3:./read-values.js';
import { BLOCK_ROWS, type ReadBlock, returnBlock, takeBlock } from '../bridge/block.js';
import type { Snapshot } from '../common/snapshot.js';
import { type Site, siteFor } from './property-sites.js';
import type { ReadAbsent, ReadUnusual } from './read-property.js';
import type readValues from './read-values.js';

export type Getter = (row: unknown) => unknown;

/** Typed arrays, arrays of numbers and other arrays are stored differently, so each has its loop. */
function loopFor(values: ArrayLike<unknown>): typeof readValues {
  const kind = ArrayBuffer.isView(values) ? 0 : typeof values[0] === 'number' ? 1 : 2;
  return valueCopies[kind] as typeof readValues;
}

/** Reads `values[row]`. */
export function valueReader(values: ArrayLike<unknown>): ReadBlock {
  const read = loopFor(values);
  return (block) => read(values, block.first, block);
}

function itemReader(rows: Snapshot): ReadBlock {
  const read = loopFor(rows.partOf(0));
  return (block) =>
    block.picks === undefined
      ? read(rows.partOf(block.first), block.first & rows.mask, block)
      : lazyReader(rows, (row) => row)(block);
}

/** Calls `valueAt` only for rows that the earlier keys leave tied. */
export function rowReader(valueAt: (row: number) => unknown): ReadBlock {
  return ({ size, first, picks, doubles, values }) => {
    let numbers = 0;
    for (let i = 0; i < size; i++) {
      const value = valueAt(picks === undefined ? first + i : picks[i]);
      if (numbers === i && typeof value === 'number') doubles[numbers++] = value;
      else values[i] = value;
    }
    return numbers;
  };
}

export function lazyReader(rows: Snapshot, get: Getter): ReadBlock {
  return rowReader((row) => get(rows.at(row)));
}

export function valuesOf(rows: Snapshot, get: Getter): unknown[] {
  const values = new Array<unknown>(rows.length);
  for (let i = 0; i < rows.length; i++) values[i] = get(rows.at(i));
  return values;
}

/** Hands each of a reader's values to `take`, with its row. */
export function readEach(
  rows: number,
  read: ReadBlock,
  take: (row: number, value: unknown) => void,
): void {
  const block = takeBlock();
  block.picks = undefined;
  for (let first = 0; first < rows; first += BLOCK_ROWS) {
    block.first = first;
    const size = (block.size = Math.min(BLOCK_ROWS, rows - first));
    const numbers = read(block);
    for (let i = 0; i < size; i++)
      take(first + i, i < numbers ? block.doubles[i] : block.values[i]);
  }
  returnBlock(block, rows);
}

/** Calls `get` exactly once for each row. The first key needs them all anyway. */
export function eagerReader(rows: Snapshot, get: Getter, keyIndex: number): ReadBlock {
  return keyIndex === 0 ? lazyReader(rows, get) : valueReader(valuesOf(rows, get));
}

/** Reads a path of plain names, giving undefined past null. Like `lazyReader`, only where rows tie. */
export function pathReader(
  rows: Snapshot,
  names: readonly string[],
  readUnusual?: ReadUnusual,
  readAbsent?: ReadAbsent,
): ReadBlock {
  if (names.length === 0) return itemReader(rows);
  const sites = new Array<Site | undefined>(names.length);
  return (block) => {
    const { size, picks, doubles, values } = block;
    if (picks !== undefined) for (let i = 0; i < size; i++) values[i] = rows.at(picks[i]);
    let numbers = 0;
    for (let level = 0; level < names.length; level++) {
      // What the step before has read are this step's holders, numbers included.
      for (let i = 0; i < numbers; i++) values[i] = doubles[i];
      const holders = level === 0 && picks === undefined ? rows.partOf(block.first) : values;
      const first = holders === values ? 0 : block.first & rows.mask;
      const { read, name } = (sites[level] ??= siteFor(names[level], holders[0], rows.length));
      numbers = read(holders, first, name, level, readUnusual, readAbsent, block);
    }
    return numbers;
  };
}
