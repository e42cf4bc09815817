import valueCopies from 'copies:3:./read-values.js';
import type { ReadBlock } from '../bridge/block.js';
import { MIN_SITE_ROWS, type Site, siteFor } from './property-sites.js';
import type { ReadUnusual, Step } from './read-property.js';
import type readValues from './read-values.js';

export type Getter = (row: unknown) => unknown;

/** Reads `values[row]`. */
export function valueReader(values: ArrayLike<unknown>): ReadBlock {
  // Typed arrays, arrays of numbers and other arrays are stored differently, so each has its loop.
  const kind = ArrayBuffer.isView(values) ? 0 : typeof values[0] === 'number' ? 1 : 2;
  const read = valueCopies[kind] as typeof readValues;
  return (block) => read(values, block);
}

/** Calls `get` only for rows that the earlier keys leave tied. */
export function lazyReader<Row>(rows: ArrayLike<Row>, get: (row: Row) => unknown): ReadBlock {
  return ({ size, first, picks, doubles, values }) => {
    let numbers = 0;
    for (let i = 0; i < size; i++) {
      const value = get(rows[picks === undefined ? first + i : picks[i]]);
      if (numbers === i && typeof value === 'number') doubles[numbers++] = value;
      else values[i] = value;
    }
    return numbers;
  };
}

export function valuesOf(rows: readonly unknown[], get: Getter): unknown[] {
  const values = new Array<unknown>(rows.length);
  for (let i = 0; i < rows.length; i++) values[i] = get(rows[i]);
  return values;
}

/** Calls `get` exactly once for each row. The first key needs them all anyway. */
export function eagerReader(rows: readonly unknown[], get: Getter, keyIndex: number): ReadBlock {
  return keyIndex === 0 ? lazyReader(rows, get) : valueReader(valuesOf(rows, get));
}

/** Engines recognise a name faster once it has been a property's. */
function interned(name: string): string {
  return Object.keys({ [name]: 0 })[0];
}

/** Reads a path of plain names, giving undefined past null. Like `lazyReader`, only where rows tie. */
export function pathReader(
  rows: readonly unknown[],
  names: readonly string[],
  readUnusual?: ReadUnusual,
): ReadBlock {
  if (names.length === 0) return valueReader(rows);
  const steps: Step[] = [];
  const sites: Site[] = [];
  return (block) => {
    let numbers = 0;
    for (let level = 0; level < names.length; level++) {
      if (level === steps.length) {
        const name = rows.length >= MIN_SITE_ROWS ? interned(names[level]) : names[level];
        steps.push({ name, level, isLast: level === names.length - 1, readUnusual });
        sites.push(siteFor(name, (level === 0 ? rows : block.values)[0], rows.length));
      }
      numbers = sites[level](rows, steps[level], block);
    }
    return numbers;
  };
}
