// Most paths meet no array and no `toBSON`, and can then be read as any sort reads them.

import type { ReadBlock } from '../../engine/bridge/block.js';
import type { Snapshot } from '../../engine/common/snapshot.js';
import { isArray, isObject } from '../../engine/common/values.js';
import { decline } from '../../engine/plan/decline.js';
import { fieldReader } from '../../engine/reading/field-reader.js';
import { readEach } from '../../engine/reading/readers.js';
import { readField } from './read-path.js';

type Path = readonly string[];

/** Reads ever more of the path while the block's rows are in the cache, and checks each step. */
function checkingReader(documents: Snapshot, path: Path, fromLevel: number): ReadBlock {
  const steps: ReadBlock[] = [];
  for (let level = fromLevel; level <= path.length; level++)
    steps.push(fieldReader(documents, path.slice(0, level), readField));
  return (block) => {
    let numbers = 0;
    for (const read of steps) {
      for (let i = (numbers = read(block)); i < block.size; i++) {
        const value = block.values[i];
        if (isObject(value) && (isArray(value) || value.toBSON !== undefined)) decline();
      }
    }
    return numbers;
  };
}

/** A sort reads all rows only for its first key, so later keys are checked beforehand. */
function readerOf(documents: Snapshot, path: Path, key: number): ReadBlock {
  if (key === 0) return checkingReader(documents, path, 0);
  readEach(documents.length, checkingReader(documents, path, 1), () => undefined);
  return fieldReader(documents, path, readField);
}

/** These decline as soon as a path turns out not to be plain. */
export function plainReaders(documents: Snapshot, paths: readonly Path[]): ReadBlock[] {
  return paths.map((path, key) => readerOf(documents, path, key));
}
