import type { ReadBlock } from '../../engine/bridge/block.js';
import type { Snapshot } from '../../engine/common/snapshot.js';
import { fieldOf, isMap } from '../../engine/common/values.js';
import { fieldReader } from '../../engine/reading/field-reader.js';
import { lazyReader } from '../../engine/reading/readers.js';
import { asDocument } from './bson-types.js';

/** Only documents have fields, so neither `tags.0` nor `tags.length` looks into an array. */
function readField(holder: unknown, name: string): unknown {
  const document = asDocument(holder);
  return isMap(document) ? document.get(name) : fieldOf(document, name);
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
      holder = readField(holder, path[level]);
    }
    return readField(holder, path[path.length - 1]);
  });
}
