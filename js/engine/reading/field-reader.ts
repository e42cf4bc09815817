import type { ReadBlock } from '../bridge/block.js';
import type { Snapshot } from '../common/snapshot.js';
import { isUniversalName } from '../common/values.js';
import type { ReadUnusual } from './read-property.js';
import { type Getter, lazyReader, pathReader } from './readers.js';

export function fieldGetter(names: readonly string[], readField: ReadUnusual): Getter {
  return (row) => {
    let value = row;
    for (let level = 0; level < names.length; level++)
      value = readField(value, names[level], level);
    return value;
  };
}

/** Follows `names` by `readField`, which it skips where plain property access means the same. */
export function fieldReader(
  rows: Snapshot,
  names: readonly string[],
  readField: ReadUnusual,
): ReadBlock {
  return names.some(isUniversalName)
    ? lazyReader(rows, fieldGetter(names, readField))
    : pathReader(rows, names, readField);
}
