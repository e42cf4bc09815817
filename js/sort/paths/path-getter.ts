import { type Fields, isUniversalName } from '../../engine/common/values.js';
import { fieldGetter } from '../../engine/reading/field-reader.js';
import { interned } from '../../engine/reading/property-sites.js';
import type { Getter } from '../../engine/reading/readers.js';
import { entryOf, lookUp } from './look-up.js';

type Holder = Fields | null | undefined;

/** What `lookUp` makes of a property that has been read, unless its name is universal. */
export function orEntry(value: unknown, holder: unknown, name: string): unknown {
  return value === undefined ? entryOf(holder, name) : value;
}

/**
 * Reads a path from one row at a time. The usual lengths are written out, since a property access is
 * fast only while its place in the source meets few names.
 */
export function pathGetter(names: readonly string[]): Getter {
  if (names.length === 0 || names.length > 2 || names.some(isUniversalName))
    return fieldGetter(names, lookUp);
  const [first, second] = names.map(interned);
  if (names.length === 1) return (row) => orEntry((row as Holder)?.[first], row, first);
  return (row) => {
    const holder = orEntry((row as Holder)?.[first], row, first);
    return orEntry((holder as Holder)?.[second], holder, second);
  };
}
