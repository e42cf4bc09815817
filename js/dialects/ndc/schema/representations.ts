import { TextFormat } from '../../../engine/bridge/protocol.js';
import { describe } from '../../../engine/common/errors.js';
import { checkLimit, DEPTH } from '../../../engine/common/limits.js';
import { isArray, isDate } from '../../../engine/common/values.js';
import type { Getter } from '../../../engine/reading/readers.js';
import { isInFormat } from '../../../engine/extras/read-numeral.js';
import type { Part } from '../part.js';
import { Decimal, type Exact, exactOf } from './decimal.js';

/** Turns JSON into the value that it represents, so that equal values are equal and order rightly. */
export interface Representation {
  readonly needs: string;
  /** Undefined for a value that it does not represent. */
  readonly read: (value: unknown) => unknown;
  /** For a sort key, where it differs. That leaves text as it is, for the core to read in `format`. */
  readonly asKey?: Representation & { readonly format: TextFormat };
}

/** `prepare` gives the text that the core is to read, or else the value itself. */
function parsedAs(
  format: TextFormat,
  needs: string,
  prepare: (value: unknown) => string | Exact | undefined,
): Representation {
  const readWith = (parse: (text: string) => unknown) => (value: unknown) => {
    const prepared = prepare(value);
    return typeof prepared === 'string' ? parse(prepared) : prepared;
  };
  return {
    needs,
    read: readWith((text) => exactOf(text, format)),
    asKey: {
      needs,
      format,
      read: readWith((text) => (isInFormat(text, format) ? text : undefined)),
    },
  };
}

const IS_OWN_DOUBLE = /^(?:-?\d{1,15}|NaN|-?Infinity)$/;

export const EXACT = /* @__PURE__ */ parsedAs(
  TextFormat.SqlNumber,
  'an integer or a decimal',
  (value) => {
    if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'bigint')
      return value instanceof Decimal ? value : undefined;
    // A double stands for the digits that it prints as, since it came from JSON.
    const text = String(value);
    return IS_OWN_DOUBLE.test(text) ? Number(text) : text;
  },
);

/** Text too, since the sum of an int32 is often declared an int64. */
export const FLOAT: Representation = {
  needs: 'a number',
  read(value) {
    if (typeof value !== 'string')
      return typeof value === 'number' || typeof value === 'bigint' ? value : undefined;
    return IS_OWN_DOUBLE.test(value) || isInFormat(value, TextFormat.SqlNumber)
      ? Number(value)
      : undefined;
  },
};

/** Milliseconds since 1970. PostgreSQL also has the two infinities. */
const INSTANT = /* @__PURE__ */ parsedAs(
  TextFormat.SqlDate,
  'an ISO 8601 date or timestamp',
  (value) => {
    if (value === 'infinity' || value === '-infinity')
      return value === 'infinity' ? Infinity : -Infinity;
    return typeof value === 'string' ? value : isDate(value) ? value.getTime() : undefined;
  },
);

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
