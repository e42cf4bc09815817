import type { Block, ReadBlock } from './block.js';
import type { ColumnTarget } from './column-target.js';
import { encodeBlock, type Encoding, type Put } from './encoding.js';
import { TextEncoding } from './protocol.js';
import type { Strings, TupleWriter } from './tuple-writer.js';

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

/** A column of tuples of one type. */
export interface Bulk {
  readonly values: NumericArray;
  readonly type: number;
}

/** All that the bridge knows of a key. The functions below make one. */
export interface Key {
  /** Writes a tuple for each of the block's rows. */
  readonly write: (out: TupleWriter, block: Block) => void;
  readonly strings: Strings;
  /** From `packRules`. */
  readonly rules: number;
  /** The same tuples as `write` gives, to copy at once when every row is needed. */
  readonly bulk?: Bulk | undefined;
  /** Under strict rules, the error for two rows that cannot be compared. */
  readonly incomparable?: ((row: number, otherRow: number) => Error) | undefined;
  /** Called when the core has just encoded the tuples, which may be those of only some rows. */
  readonly review?: (target: ColumnTarget, isWholeColumn: boolean) => void;
}

export const PLAIN_STRINGS: Strings = { encoding: TextEncoding.Units };

/** Orders what `read` gives by a dialect's table. */
export function encodedKey(
  read: ReadBlock,
  encoding: Encoding,
  rules: number,
  extras?: Pick<Key, 'bulk' | 'incomparable'>,
): Key {
  return {
    write: (out, block) => encodeBlock(out, block, read, encoding),
    strings: encoding.strings,
    rules,
    bulk: extras?.bulk,
    incomparable: extras?.incomparable,
  };
}

/** Hands all that `read` gives to `put`, numbers and strings too. */
export function valueKey(read: ReadBlock, put: Put, rules: number): Key {
  const write: Key['write'] = (out, block) => {
    const numbers = read(block);
    for (let i = 0; i < block.size; i++) {
      out.place = i;
      put(out, i < numbers ? block.doubles[i] : block.values[i]);
    }
  };
  return { write, strings: PLAIN_STRINGS, rules };
}
