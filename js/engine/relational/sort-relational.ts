import type { Block, ReadBlock } from '../bridge/block.js';
import { encodeBlock, type Encoding } from '../bridge/encoding.js';
import type { Key } from '../bridge/key.js';
import { Form, tupleType } from '../bridge/protocol.js';
import type { Strings, TupleWriter } from '../bridge/tuple-writer.js';
import { interleavedKey } from './interleaved-key.js';
import { operandEncoding, OperandRank, type PutNullish } from './operand.js';

/** A key in the order of `<`, for `sortRelational`. It may be read more than once. */
export class RelationalKey implements Key {
  readonly strings: Strings;
  private readonly encoding: Encoding;
  private hasNumbers = false;
  private hasStrings = false;

  constructor(
    private readonly read: ReadBlock,
    private readonly putNullish: PutNullish,
    readonly rules: number,
  ) {
    this.encoding = operandEncoding(putNullish);
    this.strings = this.encoding.strings;
  }

  get isMixed(): boolean {
    return this.hasNumbers && this.hasStrings;
  }

  write(out: TupleWriter, block: Block): void {
    encodeBlock(out, block, this.read, this.encoding);
    const { size, textCount, types } = block;
    this.hasStrings ||= textCount > 0;
    // A type's rank is above its form.
    const lowest = tupleType(OperandRank.Number, Form.None);
    const beyond = tupleType(OperandRank.String, Form.None);
    for (let i = 0; i < size && textCount < size && !this.hasNumbers; i++)
      this.hasNumbers = types[i] >= lowest && types[i] < beyond;
  }

  interleaved(rows: number, earlier: readonly Key[]): Key {
    return interleavedKey(rows, earlier, this.read, this.putNullish, this.rules);
  }
}

/**
 * Runs `sort` on keys among which some are relational. Few columns have both numbers and strings, so
 * none is surveyed beforehand: one that turns out to is replaced in `keys`, and the sort is run again.
 */
export function sortRelational<Result>(
  rows: number,
  keys: Key[],
  sort: (keys: readonly Key[]) => Result,
): Result {
  let result = sort(keys);
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (!(key instanceof RelationalKey && key.isMixed)) continue;
    keys[i] = key.interleaved(rows, keys.slice(0, i));
    result = sort(keys);
  }
  return result;
}
