import type { ReadBlock } from '../../engine/bridge/block.js';
import { Snapshot } from '../../engine/common/snapshot.js';
import { fieldOf, type Fields, isMap } from '../../engine/common/values.js';
import { fieldReader } from '../../engine/reading/field-reader.js';
import { lazyReader, valuesOf } from '../../engine/reading/readers.js';
import { asDocument, storedForm } from './stored-form.js';

/** Only documents have fields, so neither `tags.0` nor `tags.length` looks into an array. */
function readField(holder: unknown, name: string): unknown {
  const document = asDocument(holder);
  return isMap(document) ? document.get(name) : fieldOf(document, name);
}

/** Has a lookup of its own, which stays fast while the shared one meets every type of value. */
function anyHasToBson(rows: readonly unknown[]): boolean {
  for (let i = 0; i < rows.length; i++)
    if ((rows[i] as Fields | null | undefined)?.toBSON !== undefined) return true;
  return false;
}

/** The rows to follow paths in. A row's `toBSON` is costly, so all keys share one call of it. */
export function storedRows(rows: Snapshot): Snapshot {
  return rows.parts.some(anyHasToBson) ? new Snapshot(valuesOf(rows, storedForm)) : rows;
}

/** At each level, the whole rest of the path is first tried as one name with dots in it. */
export function documentReader(rows: Snapshot, path: readonly string[]): ReadBlock {
  if (path.length < 2) return fieldReader(rows, path, readField);
  const rests = path.map((_, level) => path.slice(level).join('.'));
  return lazyReader(rows, (row) => {
    let holder = row;
    for (let level = 0; level < path.length - 1; level++) {
      const literal = readField(holder, rests[level]);
      if (literal !== undefined) return literal;
      holder = storedForm(readField(holder, path[level]));
    }
    return readField(holder, path[path.length - 1]);
  });
}
