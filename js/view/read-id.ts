import { type Fields, isUniversalName } from '../engine/common/values.js';
import { warnOnce } from '../engine/common/warn-once.js';
import { interned } from '../engine/reading/property-sites.js';
import type { Getter } from '../engine/reading/readers.js';
import { pathGetter } from '../sort/paths/path-getter.js';
import { otherSpellings } from '../sort/paths/spellings.js';
import { readSpelling } from '../sort/read-keys.js';

/** Reads the option `id`. Rows need not agree on a path's spelling, since it has no direction here. */
export function readId(id: unknown): Getter {
  if (typeof id === 'function') return id as Getter;
  const plain = readSpelling('id', id);
  const spellings = [plain, ...(typeof id === 'string' ? otherSpellings(id) : [])];
  const getters = spellings.map(({ names }) => pathGetter(names));
  const bySpelling: Getter = (row) => {
    let value: unknown;
    for (let i = 0; value === undefined && i < getters.length; i++) value = getters[i](row);
    return value;
  };
  if (plain.names.length !== 1 || isUniversalName(plain.names[0])) return bySpelling;
  // `pathGetter` has one property access for all names. Sharing it makes a view a third slower to build.
  const name = interned(plain.names[0]);
  return (row) => (row as Fields | undefined)?.[name] ?? bySpelling(row);
}

/** For what was given as an id, and is the id of no row. */
export function warnIfRow(given: unknown, idOf: Getter): void {
  try {
    if (given === undefined || (idOf(given) ?? given) === given) return;
  } catch {
    // Then it is no row.
    return;
  }
  warnOnce(
    'A view removes rows by id, but was given a row. Pass the ids, as in view.remove([row.id]).',
  );
}
