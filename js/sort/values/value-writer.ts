import { Form } from '../../engine/bridge/protocol.js';
import type { RankValues } from '../../engine/bridge/rank-queue.js';
import { TokenWriter } from '../../engine/extras/token-writer.js';
import type { TupleWriter } from '../../engine/bridge/tuple-writer.js';
import { ExpansionGuard } from '../../engine/common/expansion-guard.js';
import { checkLimit, DEPTH, ROWS } from '../../engine/common/limits.js';
import { type Fields, isArray, isObject } from '../../engine/common/values.js';
import { afterValueOf, callValueOf } from '../../engine/encodings/to-primitive.js';
import { checkNotPromise } from '../mistakes.js';
import { Kind, kindOf, numeralOf } from './kinds.js';
import { type Labels, Listed } from './labels.js';
import { ownOrderRanker } from './own-order.js';
import { type Digits, putDigits } from './put-digits.js';
import { Rank } from './ranks.js';

/** A TupleWriter for a key's value, and a TokenWriter for the items of a list. */
type Writer = TupleWriter | TokenWriter;

const itemsOf = (value: unknown): Iterable<unknown> | undefined =>
  isArray(value) ? value : undefined;

/** Writes one key's values. */
export class ValueWriter {
  /** By class, once one of its values has turned out to have no numeric `valueOf`. */
  private kinds: Map<unknown, Kind> | undefined;
  private lastClass: unknown = this;
  private lastKind = Kind.Converted;
  private rankOwn: RankValues | undefined = undefined;
  private depth = 0;
  /** For the list that is being written. */
  private guard: ExpansionGuard | undefined = undefined;

  constructor(
    private readonly stringRank: Rank,
    private readonly labels: Labels | undefined,
  ) {}

  write(out: Writer, value: unknown): void {
    if (!isObject(value)) this.writeConverted(out, value);
    else if (this.labels && value instanceof Listed) out.number(Rank.Listed, value.place);
    else {
      const kind = this.kinds && this.knownKind(this.kinds, value.constructor);
      if (kind) this.writeKind(out, value, kind);
      else this.convert(out, value, kind);
    }
  }

  /** Whether the values so far suggest that `prefetchDigits` will pay. */
  get expectsDigits(): boolean {
    return this.lastKind >= Kind.DecimalJs && this.lastKind <= Kind.BigJs;
  }

  private knownKind(kinds: Map<unknown, Kind>, Class: unknown): Kind | undefined {
    if (Class === this.lastClass) return this.lastKind;
    const kind = kinds.get(Class);
    if (kind !== undefined) [this.lastClass, this.lastKind] = [Class, kind];
    return kind;
  }

  private learnKind(object: Fields): Kind {
    const kind = kindOf(object);
    if (kind === Kind.Converted) checkNotPromise(object);
    const Class: unknown = object.constructor;
    // Plain objects share a constructor and nothing else.
    if (typeof Class === 'function' && Class.name !== 'Object')
      (this.kinds ??= new Map()).set(Class, kind);
    return kind;
  }

  private convert(out: Writer, object: Fields, known: Kind | undefined): void {
    let value: unknown;
    try {
      value = callValueOf(object);
    } catch (error) {
      // Temporal and some numbers forbid `valueOf`, so that `<` cannot be used on them.
      const kind = this.learnKind(object);
      if (kind === Kind.Converted) throw error;
      return this.writeKind(out, object, kind);
    }
    if (typeof value === 'number') return out.number(Rank.Number, value);
    const isSettled = typeof value === 'bigint' || value === null || value === undefined;
    const kind = isSettled ? Kind.Converted : (known ?? this.learnKind(object));
    if (kind === Kind.Converted) this.writeConverted(out, afterValueOf(value));
    else this.writeKind(out, object, kind);
  }

  private writeConverted(out: Writer, value: unknown): void {
    if (value === null || value === undefined) out.none(Rank.Missing);
    else if (typeof value === 'number') out.number(Rank.Number, value);
    else if (typeof value === 'string') out.string(this.stringRank, value);
    else if (typeof value === 'boolean') out.number(Rank.Boolean, value ? 1 : 0);
    else if (typeof value === 'bigint') out.bigint(Rank.Number, value);
    else out.number(Rank.Other, 0);
  }

  private writeKind(out: Writer, value: Fields, kind: Kind): void {
    const digits = value as unknown as Digits;
    if (kind === Kind.List) this.writeList(out, value as unknown as ArrayLike<unknown>);
    else if (kind === Kind.OwnOrder)
      out.ranked(Rank.OwnOrder, value, (this.rankOwn ??= ownOrderRanker()));
    else if (kind === Kind.Instant)
      out.verbatim(Rank.Number, Form.Decimal, `${String(value.epochNanoseconds)}e-6`);
    else if (kind === Kind.Numeral || out instanceof TokenWriter) {
      const numeral = numeralOf(value);
      if (typeof numeral === 'number') out.number(Rank.Number, numeral);
      else out.verbatim(Rank.Number, Form.Decimal, numeral);
    } else if (kind === Kind.DecimalJs) putDigits(out, digits, digits.d, 7);
    else putDigits(out, digits, digits.c, kind === Kind.BigNumber ? 14 : 1);
  }

  private writeList(out: Writer, items: ArrayLike<unknown>): void {
    if (out instanceof TokenWriter) {
      out.open(Rank.List);
      this.writeItems(out, items);
      out.end();
    } else {
      const start = out.arena.size;
      // A view keeps its writer, even after an item has thrown.
      this.depth = 0;
      this.guard = new ExpansionGuard(items, itemsOf);
      this.writeItems(new TokenWriter(out), items);
      this.guard = undefined;
      out.slice(Rank.List, Form.Tokens, start);
    }
  }

  private writeItems(out: TokenWriter, items: ArrayLike<unknown>): void {
    const { labels } = this;
    const { length } = items;
    checkLimit(length, ROWS);
    checkLimit(++this.depth, DEPTH);
    if (this.depth > 1) this.guard?.count(length);
    for (let i = 0; i < length; i++) this.write(out, labels ? labels.replace(items[i]) : items[i]);
    this.depth--;
  }
}
