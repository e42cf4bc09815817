import { prefetch } from '../common/prefetch.js';
import { type Block, MIN_NATIVE_COPY, type ReadBlock } from './block.js';
import { Form } from './protocol.js';
import { rankOf, tupleType } from './tuple-type.js';
import type { ScalarWriter, Strings, TupleWriter } from './tuple-writer.js';

/** Writes a value's tuple, with one call on `out`. */
export type Put = (out: TupleWriter, value: unknown) => void;

/** A dialect's table: how its values become tuples. Numbers and strings have faster ways. */
export interface Encoding {
  readonly numberRank: number;
  readonly stringRank: number;
  readonly strings: Strings;
  /** For a value of any other type. */
  readonly put: Put;
  /** Sees a block's values before `put` does, so that it can fetch them from memory together. */
  readonly prepare?: (values: readonly unknown[], from: number, to: number) => unknown;
}

/** One that can also be read without the core. */
export interface ScalarEncoding extends Encoding {
  readonly put: (out: ScalarWriter, value: unknown) => void;
  /** The rank of numbers that the host compares with the strings of the next rank, by `<`. */
  readonly mixedRank?: number | undefined;
  /** For a collation that `<` lacks: a string that `<` orders as the core does this one. */
  readonly operandOf?: ((text: string) => string) | undefined;
}

function fill(types: Uint8Array, type: number, count: number): void {
  if (count >= MIN_NATIVE_COPY) types.fill(type, 0, count);
  else for (let i = 0; i < count; i++) types[i] = type;
}

/** Reads the block's values, and writes their tuples. Gives one bit for each rank among them. */
export function encodeBlock(
  out: TupleWriter,
  block: Block,
  read: ReadBlock,
  encoding: Encoding,
): number {
  const { size, values, types, doubles, textPlaces } = block;
  const { stringRank } = encoding;
  const numberType = tupleType(encoding.numberRank, Form.Float64);
  const numbers = read(block);
  fill(types, numberType, numbers);
  const allStrings = numbers === 0 && prefetch(values, 0, size) === size;
  if (allStrings && encoding.strings.rank === undefined) {
    fill(types, tupleType(stringRank, Form.Text), size);
    for (let i = 0; i < size; i++) textPlaces[i] = i;
    block.textCount = size;
    return 1 << stringRank;
  }
  let ranks = numbers > 0 ? 1 << encoding.numberRank : 0;
  encoding.prepare?.(values, numbers, size);
  for (let i = numbers; i < size; i++) {
    const value = values[i];
    out.place = i;
    if (typeof value === 'number') {
      types[i] = numberType;
      doubles[i] = value;
    } else if (typeof value === 'string') out.string(stringRank, value);
    else encoding.put(out, value);
    ranks |= 1 << rankOf(types[i]);
  }
  return ranks;
}
