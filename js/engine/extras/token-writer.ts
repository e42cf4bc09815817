import type { Arena } from '../bridge/arena.js';
import { ELSEWHERE, Form, TextEncoding } from '../bridge/protocol.js';
import { tupleType } from '../bridge/tuple-type.js';
import type { RankValues } from '../bridge/rank-queue.js';
import type { TupleWriter } from '../bridge/tuple-writer.js';

const STRUCTURE_RANK = 0;
const WORD_BYTES = 4;
/** Keeping a shorter text waiting would take about as much memory as copying it. */
const MIN_WAITING_LENGTH = 256;

const fixed = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Appends the members of a nested value to the arena, in the format of cpp/keys/token_key.h. */
export class TokenWriter {
  private readonly arena: Arena;

  constructor(private readonly tuples: TupleWriter) {
    this.arena = tuples.arena;
  }

  none(rank: number): void {
    this.begin(rank, Form.None, 0);
  }

  /** Starts a container, which `end` closes. */
  open(rank: number): void {
    this.begin(rank, Form.Tokens, 0);
  }

  end(): void {
    this.none(STRUCTURE_RANK);
  }

  /** Names the next member. */
  name(name: string): void {
    this.verbatim(STRUCTURE_RANK, Form.Bytes, name);
  }

  number(rank: number, value: number): void {
    fixed.setFloat64(0, value, true);
    this.appendFixed(rank, Form.Float64);
  }

  bigint(rank: number, value: bigint): void {
    if (BigInt.asIntN(64, value) === value) {
      fixed.setBigInt64(0, value, true);
      this.appendFixed(rank, Form.Int64);
    } else {
      this.verbatim(rank, Form.Decimal, value.toString());
    }
  }

  /** A string under the key's collation. */
  string(rank: number, text: string): void {
    const { strings } = this.tuples;
    if (!strings.rank) return this.appendCounted(rank, Form.Text, text, strings.encoding);
    this.arena.count(text.length);
    this.ranked(rank, text, strings.rank);
  }

  ranked(rank: number, value: unknown, rankValues: RankValues): void {
    this.number(rank, 0);
    const { ranks, index } = this.tuples;
    ranks.add(rankValues, value, ~(this.arena.size - fixed.byteLength), index);
  }

  verbatim(rank: number, form: Form.Bytes | Form.Decimal, content: string | Uint8Array): void {
    this.appendCounted(rank, form, content, TextEncoding.CodePoints);
  }

  private appendCounted(
    rank: number,
    form: Form,
    content: string | Uint8Array,
    encoding: TextEncoding,
  ): void {
    const { arena } = this;
    arena.count(content.length);
    if (content.length >= MIN_WAITING_LENGTH && arena.isCrowded) {
      this.appendLater(this.begin(rank, form, 2 * WORD_BYTES), content, encoding);
    } else {
      const at = this.begin(rank, form, WORD_BYTES);
      arena.append(content, encoding);
      this.setWord(at, arena.size - at - WORD_BYTES);
    }
  }

  private appendLater(at: number, content: string | Uint8Array, encoding: TextEncoding): void {
    const { arena } = this;
    arena.later(content.length, () => {
      const start = arena.size;
      arena.append(content, encoding);
      this.setWord(at, (arena.size - start) | ELSEWHERE);
      this.setWord(at + WORD_BYTES, start);
    });
  }

  private setWord(at: number, value: number): void {
    const bytes = this.arena.room(0);
    for (let i = 0; i < WORD_BYTES; i++) bytes[at + i] = value >>> (8 * i);
  }

  /** Appends the type, skips `extra` bytes, and returns where those start. */
  private begin(rank: number, form: Form, extra: number): number {
    const { arena } = this;
    arena.count(1 + extra);
    arena.room(1 + extra)[arena.size] = tupleType(rank, form);
    arena.size += 1 + extra;
    return arena.size - extra;
  }

  private appendFixed(rank: number, form: Form): void {
    const start = this.begin(rank, form, fixed.byteLength);
    const bytes = this.arena.room(0);
    for (let i = 0; i < 8; i++) bytes[start + i] = fixed.getUint8(i);
  }
}
