import type { ReadBlock } from '../../engine/bridge/block.js';
import { describe } from '../../engine/common/errors.js';
import type { Snapshot } from '../../engine/common/snapshot.js';
import { type Fields, isUniversalName } from '../../engine/common/values.js';
import { warnOnce } from '../../engine/common/warn-once.js';
import { fieldGetter } from '../../engine/reading/field-reader.js';
import { interned } from '../../engine/reading/property-sites.js';
import { lazyReader, pathReader } from '../../engine/reading/readers.js';
import { entryOf, hasName, lookUp } from './look-up.js';
import { correctionOf } from './near-miss.js';
import { otherSpellings, type Spelling } from './spellings.js';

/** A Snapshot or an array. */
type Rows = Pick<Snapshot, 'length' | 'at'>;

/** Enough to find a column that a tenth of the rows have, and a name that is misspelt. */
export const SAMPLED_ROWS = 32;

/** A getter that throws counts as there, so that it throws again if the sort needs it. */
export function hasPath(row: unknown, { names }: Spelling): boolean {
  try {
    let holder = row;
    for (let level = 0; level < names.length - 1; level++) holder = lookUp(holder, names[level]);
    return hasName(holder, names[names.length - 1]);
  } catch {
    return true;
  }
}

export function anyRowHas(rows: Pick<Snapshot, 'parts'>, spelling: Spelling): boolean {
  // The first name alone rules most rows out, at a tenth of the cost.
  const name = interned(spelling.names[0]);
  const mayHave = (row: unknown): boolean =>
    (row as Fields | undefined)?.[name] !== undefined ||
    (row as Fields | undefined)?.has !== undefined;
  try {
    return rows.parts.some((part) => part.some((row) => mayHave(row) && hasPath(row, spelling)));
  } catch {
    return true;
  }
}

/**
 * For a path that the first row lacks. It yields each spelling that all rows must be searched for, and is
 * told whether any has it. It asks only where that can change the outcome: a column may just be empty.
 */
export function* resolveAbsent(
  rows: Rows,
  plain: Spelling,
  path: string | undefined,
): Generator<Spelling, Spelling, boolean> {
  const step = Math.ceil(rows.length / SAMPLED_ROWS);
  const sample = Array.from({ length: Math.ceil(rows.length / step) }, (_, i) => rows.at(i * step));
  if (sample.some((row) => hasPath(row, plain))) return plain;

  for (const other of path === undefined ? [] : otherSpellings(path))
    if (yield other) return (yield plain) ? plain : other;
  const correction = correctionOf(plain, sample);
  if (correction !== undefined && !(yield plain)) {
    const given = describe(plain.names.join('.'));
    warnOnce(
      `No row has ${given}, so that key changes nothing. Did you mean ${describe(correction)}?`,
    );
  }
  return plain;
}

export function isPlainlyThere(rows: Rows, plain: Spelling): boolean {
  return plain.names.length === 0 || rows.length === 0 || hasPath(rows.at(0), plain);
}

/** The first spelling that any row has. It holds for all rows, since a sign cannot differ by row. */
export function resolvePath(rows: Snapshot, plain: Spelling, path: string | undefined): Spelling {
  if (isPlainlyThere(rows, plain)) return plain;
  const search = resolveAbsent(rows, plain, path);
  let step = search.next();
  while (!step.done) step = search.next(anyRowHas(rows, step.value));
  return step.value;
}

export function readerOf(rows: Snapshot, { names }: Spelling): ReadBlock {
  return names.some(isUniversalName)
    ? lazyReader(rows, fieldGetter(names, lookUp))
    : pathReader(rows, names, undefined, entryOf);
}
