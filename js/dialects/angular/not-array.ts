import { codedError, describe } from '../../engine/common/errors.js';
import { checkLimit, ROWS } from '../../engine/common/limits.js';
import { isObject } from '../../engine/common/values.js';

const PREFIX = '[orderBy:notarray]';

/** The hosts show a value as JSON, without their own `$$` fields, and each object only once. */
function debugText(value: unknown): string {
  const seen = new Set<unknown>();
  const replace = (name: string, member: unknown): unknown => {
    if (name.startsWith('$$')) return undefined;
    if (!isObject(member)) return member;
    if (member.window === member) return '$WINDOW';
    if (member.nodeName === '#document') return '$DOCUMENT';
    if (seen.has(member)) return '...';
    seen.add(member);
    return member;
  };
  try {
    return isObject(value) ? JSON.stringify(value, replace) : describe(value);
  } catch {
    return describe(value);
  }
}

/** The error for a collection that is not array-like. */
export function notArray(
  value: unknown,
  message = `${PREFIX} Expected array but received: ${debugText(value)}`,
): Error {
  if (isObject(value) && typeof value.length === 'number') checkLimit(value.length, ROWS);
  return codedError(TypeError, 'INVALID_INPUT', message);
}

/** How a host fails while it words its refusal: it clones the value, and then makes JSON of it. */
const UNPRINTABLE = /^DataCloneError|structuredClone|serialize.*BigInt|BigInt.*serialize/;

/** A host's refusal of `value` gains this package's class and code. An app's own error stays. */
export function adoptRefusal(error: unknown, value: unknown): unknown {
  if (!isObject(error) || typeof error.message !== 'string') return error;
  if (error.message.startsWith(PREFIX)) return notArray(value, error.message);
  const isUnprintable =
    typeof value === 'symbol' || UNPRINTABLE.test(`${String(error.name)}: ${error.message}`);
  return isUnprintable ? notArray(value) : error;
}
