import { catchWarnings } from '../catch-warnings.js';
import { toJson } from '../to-json.js';
import { type Dialect, DIALECTS, type Specification } from './dialects.js';
import { type Draft, parseDraft } from './draft.js';

/** The drop-ins are as silent as their originals about a field that no row has. */
function idleKeys({ keysField, run }: Dialect, data: never[], given: Specification): string[] {
  if (keysField === undefined || !Array.isArray(data) || data.length < 2) return [];
  const keepsOrder = (rows: never[], key: unknown): boolean => {
    try {
      const sorted = run(rows, { [keysField]: [key] } as Specification) as unknown[];
      return sorted.every((row, i) => row === rows[i]);
    } catch {
      // AngularDart refuses some values that a later key is never asked to compare.
      return false;
    }
  };
  const keys = given[keysField] as unknown;
  return [keys ?? []]
    .flat()
    .filter((key) => keepsOrder(data, key) && keepsOrder(data.toReversed(), key))
    .map(
      (key) => `All rows tie on ${toJson(key)}, so it changes nothing. Do they have that field?`,
    );
}

function hasBigInts(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return typeof value === 'bigint';
  return Object.values(value).some(hasBigInts);
}

/** The library gives each warning once, so this is complete only where it has just been loaded. */
export function findWarnings(draft: Draft): string[] {
  const dialect = DIALECTS[draft.tab];
  const { data, specification } = parseDraft(draft);
  const warnings: string[] = [];
  catchWarnings(
    () => dialect.run(data, specification),
    (warning) => warnings.push(warning),
  );
  if (dialect.onBigInts !== undefined && hasBigInts(data)) warnings.push(dialect.onBigInts);
  return [...warnings, ...idleKeys(dialect, data, specification)];
}
