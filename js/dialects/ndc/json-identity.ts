import { ExpansionGuard } from '../../engine/common/expansion-guard.js';
import { checkLimit, DEPTH, ROWS } from '../../engine/common/limits.js';
import { isArray, isDate, isObject } from '../../engine/common/values.js';

/** Starts the identity of a value that is not its own. Strings that start so are spelled out too. */
const SPELLED_OUT = '\0';

function scalarIdentity(value: unknown): unknown {
  return typeof value === 'bigint' &&
    BigInt(Math.min(Math.max(Number(value), -Number.MAX_VALUE), Number.MAX_VALUE)) === value
    ? Number(value)
    : (value ?? null);
}

function membersOf(value: unknown): Iterable<unknown> | undefined {
  return isArray(value) ? value : isObject(value) ? Object.values(value) : undefined;
}

function spellOut(value: unknown, depth: number, guard: ExpansionGuard): string {
  checkLimit(depth, DEPTH);
  guard.count(1);
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint')
    return typeof scalarIdentity(value) === 'number' ? String(Number(value)) : `${value}n`;
  if (!isObject(value)) return String(scalarIdentity(value));
  if (isDate(value)) return `@${value.getTime()}`;
  if (isArray(value)) {
    checkLimit(value.length, ROWS);
    return `[${Array.from(value, (item) => spellOut(item, depth + 1, guard)).join()}]`;
  }
  const fields = Object.keys(value)
    .sort()
    .map((name) => `${JSON.stringify(name)}:${spellOut(value[name], depth + 1, guard)}`);
  return `{${fields.join()}}`;
}

/** A Map key that two values share exactly when they are equal as JSON. Scalars are their own. */
export function jsonIdentity(value: unknown): unknown {
  if (typeof value === 'number') return value;
  const isOwn = typeof value === 'string' ? !value.startsWith(SPELLED_OUT) : !isObject(value);
  return isOwn
    ? scalarIdentity(value)
    : SPELLED_OUT + spellOut(value, 0, new ExpansionGuard(value, membersOf));
}
