import { Arena } from './arena.js';
import type { Block } from './block.js';
import type { ColumnTarget } from './column-target.js';
import { lengthOf } from './encode-text.js';
import { Form, TextEncoding } from './protocol.js';
import { tupleType } from './tuple-type.js';
import type { RankedValues, RankValues } from './rank-queue.js';

/** How a key's strings cross into the core. */
export interface Strings {
  readonly encoding: TextEncoding;
  /** If present, they cross as their ranks instead. */
  readonly rank?: RankValues | undefined;
  /** For rules with a TextFormat: a description for cpp/parse/notation.h. */
  readonly notation?: string | Uint8Array | undefined;
}

/** All that an encoding needs if it has no nested values, and none that only JavaScript can order. */
export interface ScalarWriter {
  readonly row: number;
  none(rank: number): void;
  number(rank: number, value: number): void;
  bigint(rank: number, value: bigint): void;
  string(rank: number, text: string): void;
  verbatim(rank: number, form: Form.Bytes, text: string): void;
}

/** What an encoding writes to. Each of the methods writes the tuple at `place` in the block. */
export class TupleWriter implements ScalarWriter {
  place = 0;
  readonly arena: Arena;

  constructor(
    private readonly target: ColumnTarget,
    private readonly block: Block,
    readonly strings: Strings,
    readonly ranks: RankedValues,
  ) {
    this.arena = new Arena(target);
  }

  /** The index of the current tuple. */
  get index(): number {
    return this.block.index + this.place;
  }

  /** The row of the current tuple. */
  get row(): number {
    const { first, picks } = this.block;
    return picks === undefined ? first + this.place : picks[this.place];
  }

  none(rank: number): void {
    this.block.types[this.place] = tupleType(rank, Form.None);
  }

  number(rank: number, value: number): void {
    this.block.types[this.place] = tupleType(rank, Form.Float64);
    this.block.doubles[this.place] = value;
  }

  bigint(rank: number, value: bigint): void {
    if (BigInt.asIntN(64, value) === value) {
      this.block.types[this.place] = tupleType(rank, Form.Int64);
      this.block.bigints[this.place] = value;
    } else {
      this.verbatim(rank, Form.Decimal, value.toString());
    }
  }

  /** A string under the key's collation. */
  string(rank: number, text: string): void {
    const { block, place, strings } = this;
    if (strings.rank) {
      this.arena.count(lengthOf(text));
      this.ranked(rank, text, strings.rank);
      return;
    }
    block.types[place] = tupleType(rank, Form.Text);
    block.values[place] = text;
    block.textPlaces[block.textCount++] = place;
  }

  /** Text or bytes that the key's collation does not apply to. */
  verbatim(
    rank: number,
    form: Form.Bytes | Form.Decimal,
    content: string | Uint8Array,
    encoding = TextEncoding.Units,
  ): void {
    const start = this.arena.size;
    this.arena.count(content.length);
    this.arena.append(content, encoding);
    this.slice(rank, form, start);
  }

  /** A value that `rankValues` orders, once the whole column is known. */
  ranked(rank: number, value: unknown, rankValues: RankValues): void {
    this.block.types[this.place] = tupleType(rank, Form.Float64);
    this.ranks.add(rankValues, value, this.index, this.index);
  }

  /** What has been appended to the arena since `start`. */
  slice(rank: number, form: Form, start: number): void {
    if (form !== Form.Bytes) this.target.isUnsettled = true;
    this.block.types[this.place] = tupleType(rank, form);
    this.block.words[2 * this.place] = start;
    this.block.words[2 * this.place + 1] = this.arena.size - start;
  }
}
