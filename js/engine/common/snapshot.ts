import { codedError, mustBe } from './errors.js';
import { checkLimit, type Limit, ROWS } from './limits.js';
import { isArray, isIterable, isObject } from './values.js';

/**
 * V8 maps fresh pages for any array above 128 KiB, and in a virtual machine their faults cost up to
 * 20 ns a row, as much as the sort. A part is half that size, and a whole number of blocks.
 */
export const PART_BITS = 13;
/** More rows go in one part, since the collector would copy that many small ones during the sort. */
export const MAX_SPLIT_ROWS = 1 << 19;
/** Enough for the limit on rows. */
const WHOLE_BITS = 27;

/**
 * A private copy of a collection. Every sort works on one, so that a predicate or getter that
 * changes the collection cannot lose or double a row. Leaving it out would gain little.
 */
export class Snapshot<Row = unknown> {
  readonly length: number;
  /** Row `i` is `parts[i >> bits][i & mask]`. There is always a first part. */
  readonly parts: readonly (readonly Row[])[];
  readonly bits: number;
  readonly mask: number;

  /** `rows` must be an ordinary array. */
  constructor(rows: readonly Row[]) {
    const { length } = rows;
    const bits = length > MAX_SPLIT_ROWS ? WHOLE_BITS : PART_BITS;
    const size = 1 << bits;
    const parts = [rows.slice(0, Math.min(size, length))];
    for (let i = size; i < length; i += size) parts.push(rows.slice(i, i + size));
    this.length = length;
    this.parts = parts;
    this.bits = bits;
    this.mask = size - 1;
  }

  partOf(row: number): readonly Row[] {
    return this.parts[row >> this.bits];
  }

  at(row: number): Row {
    return this.partOf(row)[row & this.mask];
  }

  /** The rows at these indices. */
  pick(order: ArrayLike<number>): Row[] {
    const picked = new Array<Row>(order.length);
    for (let i = 0; i < order.length; i++) picked[i] = this.at(order[i]);
    return picked;
  }

  toArray(): Row[] {
    const all = this.parts[0].slice();
    while (all.length < this.length) all.push(this.at(all.length));
    return all;
  }
}

/** Its `slice` gives a plain array, and runs no constructor of the user's. */
export function isOrdinaryArray(value: unknown): value is readonly unknown[] {
  return isArray(value) && value.constructor === Array;
}

/** Any collection as an ordinary array, which may be the collection itself. */
export function listOf<Row>(
  rows: Iterable<Row> | ArrayLike<Row>,
  name: string,
  limit: Limit = ROWS,
): readonly Row[] {
  const { length } = (rows as Partial<ArrayLike<Row>> | null | undefined) ?? {};
  const hasLength = typeof length === 'number' && length >= 0;
  if (hasLength) checkLimit(length, limit);
  if (isOrdinaryArray(rows)) return rows as readonly Row[];

  if (isIterable(rows)) {
    const copy: Row[] = [];
    for (const row of rows) checkLimit(copy.push(row), limit);
    return copy;
  }
  if (hasLength && isObject(rows)) return Array.from(rows as ArrayLike<Row>);
  throw codedError(
    TypeError,
    'INVALID_INPUT',
    mustBe(name, 'an array, array-like or iterable', rows),
  );
}

export function snapshotOf<Row>(
  rows: Iterable<Row> | ArrayLike<Row>,
  name: string,
  limit?: Limit,
): Snapshot<Row> {
  return new Snapshot(listOf(rows, name, limit));
}
