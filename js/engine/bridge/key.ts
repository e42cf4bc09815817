import type { ReadBlock } from './block.js';
import type { ColumnWriter } from './column-writer.js';
import type { TextEncoding } from './encode-text.js';

/** Gives equal values one number, and lower values lower numbers. */
export type RankValues = (values: readonly unknown[]) => Uint32Array;

/** A dialect's table: how its values become tuples. */
export interface Encoding {
  /** The tuple type of a number. */
  readonly number: number;
  /** The tuple type of a string. Without one, strings go to `put`. */
  readonly string: number | undefined;
  readonly text: TextEncoding;
  /** Writes any other value, with one call on `out`. */
  readonly put: (out: ColumnWriter, value: unknown) => void;
  /** Orders the values given to `out.ranked`. */
  readonly rank: RankValues | undefined;
}

export type NumericArray =
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | Float32Array
  | Float64Array
  | BigInt64Array
  | BigUint64Array;

export interface Key {
  readonly read: ReadBlock;
  readonly encoding: Encoding;
  /** From `packRules`. */
  readonly rules: number;
  /** The same values as `read` gives, to copy at once when every row is needed. */
  readonly bulk?: { readonly values: NumericArray; readonly type: number } | undefined;
  /** Under strict rules, the error for two rows that cannot be compared. */
  readonly incomparable?: (row: number, otherRow: number) => Error;
}
