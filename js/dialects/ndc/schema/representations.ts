import { describe } from '../../../engine/common/errors.js';
import { checkLimit, DEPTH } from '../../../engine/common/limits.js';
import { isArray } from '../../../engine/common/values.js';
import { instantOf } from '../../../engine/encodings/instant.js';
import type { Getter } from '../../../engine/reading/readers.js';
import type { Part } from '../part.js';
import { Decimal, exactOf } from './decimal.js';

/** Turns JSON into the value that it represents, so that equal values are equal and order rightly. */
export interface Representation {
  readonly needs: string;
  /** Undefined for a value that it does not represent. */
  readonly read: (value: unknown) => unknown;
}

function isNumeral(value: unknown): value is string | number | bigint {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint';
}

export const EXACT: Representation = {
  needs: 'an integer or a decimal',
  read: (value) =>
    isNumeral(value) ? exactOf(value) : value instanceof Decimal ? value : undefined,
};

/** Text too, since the sum of an int32 is often declared an int64. */
export const FLOAT: Representation = {
  needs: 'a number',
  read(value) {
    if (typeof value === 'number' || typeof value === 'bigint') return value;
    return typeof value === 'string' && exactOf(value) !== undefined ? Number(value) : undefined;
  },
};

const ISO_8601 =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d(?:\.\d+)?)?(?:Z|([+-]\d\d):?(\d\d)?)?)?$/i;

function asRfc3339(text: string): string {
  const [, date = '', time = '00:00', seconds = ':00', hours = '+00', minutes = '00'] =
    ISO_8601.exec(text) ?? [];
  return `${date}T${time}${seconds}${hours}:${minutes}`;
}

/** Milliseconds since 1970. PostgreSQL also has the two infinities. */
const INSTANT: Representation = {
  needs: 'an ISO 8601 date or timestamp',
  read(value) {
    if (value === 'infinity' || value === '-infinity')
      return value === 'infinity' ? Infinity : -Infinity;
    const instant = instantOf(typeof value === 'string' ? asRfc3339(value) : value);
    if (!instant?.[1]) return instant?.[0];
    const [milliseconds, finer] = instant;
    const scaled = BigInt(milliseconds) * 10n ** BigInt(finer.length) + BigInt(finer);
    return exactOf(`${scaled}e-${finer.length}`);
  },
};

const UUID: Representation = {
  needs: 'a UUID',
  read: (value) => (typeof value === 'string' ? value.toLowerCase() : undefined),
};

/** One character for each byte. */
const BYTES: Representation = {
  needs: 'bytes in base64',
  read(value) {
    try {
      return typeof value === 'string' ? atob(value) : undefined;
    } catch {
      return undefined;
    }
  },
};

/** The values of the other types mean what they are in JSON. */
export function representationOf(type: unknown): Representation | undefined {
  if (typeof type !== 'string') return undefined;
  if (/^(?:int64|biginteger|bigdecimal)$/.test(type)) return EXACT;
  if (/^(?:int|float)\d+$/.test(type)) return FLOAT;
  if (/^(?:date|timestamp|timestamptz)$/.test(type)) return INSTANT;
  return type === 'uuid' ? UUID : type === 'bytes' ? BYTES : undefined;
}

/** The one that both sides of a comparison or a join are read by. */
export function commonTo(a?: Representation, b?: Representation): Representation | undefined {
  return a === undefined || (a === FLOAT && b === EXACT) ? b : a;
}

/** Null stays null, and an array has its items read. */
export function represented(
  value: unknown,
  representation: Representation,
  refuse: (value: unknown) => Error,
  depth = 0,
): unknown {
  checkLimit(depth, DEPTH);
  if (value === null || value === undefined) return null;
  if (isArray(value))
    return value.map((item) => represented(item, representation, refuse, depth + 1));
  const read = representation.read(value);
  if (read === undefined) throw refuse(value);
  return read;
}

/** Reads what `get` gives, and names `part` where a row contradicts the schema. */
export function representing(
  get: Getter,
  representation: Representation | undefined,
  part: Part,
): Getter {
  if (!representation) return get;
  const refuse = (value: unknown): Error =>
    part.misfit(`needs ${representation.needs}, as the schema says, but met ${describe(value)}`);
  return (row) => represented(get(row), representation, refuse);
}
