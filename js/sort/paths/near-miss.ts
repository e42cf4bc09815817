import { isMap, isRecord, isUniversalName } from '../../engine/common/values.js';
import { hasName, lookUp } from './look-up.js';
import type { Spelling } from './spellings.js';

/** Shorter names are one letter apart by chance: `lat` and `lot`. */
const MIN_MISSPELT_LENGTH = 4;
/** `date_of_birth` is this much longer than `dateOfBirth`. */
const MAX_LENGTH_GAP = 2;
const WITH_DIRECTION = /^(.*[^ :,])[ :,]+(asc|desc)$/i;

function namesIn(holder: unknown): string[] {
  if (!isRecord(holder) || ArrayBuffer.isView(holder)) return [];
  if (isMap(holder)) return Array.from(holder.keys()).filter((key) => typeof key === 'string');
  const prototype = (Object.getPrototypeOf(holder) ?? {}) as object;
  const inherited = prototype === Object.prototype ? [] : Object.getOwnPropertyNames(prototype);
  return [...Object.keys(holder), ...inherited.filter((name) => !isUniversalName(name))];
}

/** One letter added, left out, changed or swapped. `line2` beside `line1`, or `rate` beside `date`, is none. */
function isMisspelt(given: string, name: string): boolean {
  if (Math.abs(given.length - name.length) > MAX_LENGTH_GAP) return false;
  const [a, b] = [given, name].map((text) => text.toLowerCase().replace(/[ _-]/g, ''));
  if (a === b) return true;
  if (Math.max(a.length, b.length) < MIN_MISSPELT_LENGTH) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const [x, y] = [a.slice(at), b.slice(at)];
  if (/^\d/.test(x) || /^\d/.test(y)) return false;
  const isSwapped = x.length > 1 && x[1] + x[0] + x.slice(2) === y;
  return (
    isSwapped || (at > 0 && (x.slice(1) === y || x === y.slice(1) || x.slice(1) === y.slice(1)))
  );
}

function correctionIn(row: unknown, { names, descending }: Spelling): string | undefined {
  let holder = row;
  let level = 0;
  while (level < names.length - 1 && hasName(holder, names[level]))
    holder = lookUp(holder, names[level++]);
  const given = names[level];
  const spell = (last: readonly string[], isDown: boolean): string =>
    (isDown ? '-' : '') + [...names.slice(0, level), ...last].join('.');

  // As in 'age desc', and in ['age', 'desc'] inside the list of keys.
  if (level > 0 && /^(?:asc|desc)$/i.test(given)) return spell([], /^d/i.test(given));
  const [, field = '', direction = ''] = WITH_DIRECTION.exec(given) ?? [];
  if (field && hasName(holder, field)) return spell([field], /^d/i.test(direction));
  const near = namesIn(holder).find((name) => isMisspelt(given, name));
  return near && spell([near, ...names.slice(level + 1)], descending);
}

/** The path that was probably meant by one that these rows do not have. */
export function correctionOf(spelling: Spelling, rows: readonly unknown[]): string | undefined {
  try {
    return rows.map((row) => correctionIn(row, spelling)).find(Boolean);
  } catch {
    // The sort itself would not have called this getter.
    return undefined;
  }
}
