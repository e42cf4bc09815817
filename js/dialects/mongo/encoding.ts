import type { Encoding } from '../../engine/bridge/encoding.js';
import { packRules } from '../../engine/bridge/key-rules.js';
import { Form, NanPlace, TextEncoding } from '../../engine/bridge/protocol.js';
import { TokenWriter } from '../../engine/extras/token-writer.js';
import type { TupleWriter } from '../../engine/bridge/tuple-writer.js';
import { collatorRanker } from '../../engine/collation/rank-by-collator.js';
import type { Compare } from '../../engine/collation/rank-by-comparator.js';
import { ExpansionGuard } from '../../engine/common/expansion-guard.js';
import { checkLimit, DEPTH, ROWS } from '../../engine/common/limits.js';
import { isArray, isDate, isObject } from '../../engine/common/values.js';
import { type BsonValue, isBytes, isRegExp, longValue, NO_ITEM, Rank } from './bson-types.js';
import { asDocument, entriesOf, storedForm } from './stored-form.js';

/** What a tuple and a token have in common. */
type Writer = Pick<TokenWriter, 'none' | 'number' | 'bigint' | 'string'> & {
  verbatim(
    rank: number,
    form: Form.Bytes | Form.Decimal,
    text: string,
    encoding: TextEncoding,
  ): void;
};

/** A DBRef is written as the document that it is. */
type Scalar = Exclude<BsonValue, { _bsontype: 'DBRef' }>;

/** This subtype is stored with its length in front of its bytes once more. */
const OLD_BINARY = 2;

/** BSON has no place for these, and the drivers leave them out of documents. */
function isMissing(value: unknown): boolean {
  return value === undefined || typeof value === 'function' || typeof value === 'symbol';
}

function membersOf(value: unknown): Iterable<unknown> | undefined {
  const stored = storedForm(value);
  if (isArray(stored)) return stored;
  const document = asDocument(stored);
  return document && Array.from(entriesOf(document), ([, member]) => member);
}

/** Writes one value: a scalar as a tuple, and the members of any other as tokens. */
class BsonWriter {
  private readonly tokens: TokenWriter;

  constructor(
    private readonly tuples: TupleWriter,
    private readonly guard: ExpansionGuard,
    /** False only inside a scope of code, where every value is a token. */
    private readonly collated = true,
  ) {
    this.tokens = new TokenWriter(tuples);
  }

  /** Takes a stored form. At depth 0 the value is the tuple's, and deeper it is a token's. */
  write(value: unknown, depth: number): void {
    const out: Writer = depth === 0 ? this.tuples : this.tokens;
    if (typeof value === 'number') out.number(Rank.Number, value);
    else if (typeof value === 'string') this.writeString(out, value);
    else if (typeof value === 'boolean') out.number(Rank.Boolean, value ? 1 : 0);
    else if (typeof value === 'bigint') out.bigint(Rank.Number, value);
    else if (!isObject(value)) out.none(value === NO_ITEM ? Rank.Undefined : Rank.Null);
    else if (isDate(value)) out.number(Rank.Date, value.getTime());
    else if (isArray(value)) this.writeArray(value, depth);
    else {
      const document = asDocument(value);
      if (document)
        this.nest(Rank.Document, depth, () => {
          this.writeFields(entriesOf(document), depth);
        });
      else if (isRegExp(value)) this.writeRegExp(value.source, value.flags, depth);
      else if (isBytes(value)) this.writeBinary(0, value, depth);
      else this.writeBson(out, value as Scalar, depth);
    }
  }

  private writeBson(out: Writer, value: Scalar, depth: number): void {
    switch (value._bsontype) {
      case 'Int32':
      case 'Double':
        return out.number(Rank.Number, value.value);
      case 'Long':
        return out.bigint(Rank.Number, longValue(value, value.unsigned));
      case 'Decimal128': {
        const text = value.toString();
        if (/\d/.test(text))
          return out.verbatim(Rank.Number, Form.Decimal, text, TextEncoding.CodePoints);
        return out.number(Rank.Number, Number(text));
      }
      case 'BSONSymbol':
      case 'Symbol':
        return this.writeString(out, value.value);
      case 'ObjectId':
      case 'ObjectID':
        return out.verbatim(
          Rank.ObjectId,
          Form.Bytes,
          value.toHexString(),
          TextEncoding.CodePoints,
        );
      case 'Timestamp':
        // Shifted into the signed range, which keeps the order.
        return out.bigint(Rank.Timestamp, longValue(value, true) - (1n << 63n));
      case 'Binary':
        return this.writeBinary(value.sub_type, value.buffer.subarray(0, value.position), depth);
      case 'BSONRegExp':
        return this.writeRegExp(value.pattern, value.options, depth);
      case 'Code':
        return this.writeCode(out, String(value.code), value.scope, depth);
      case 'MinKey':
        return out.none(Rank.MinKey);
      case 'MaxKey':
        return out.none(Rank.MaxKey);
    }
  }

  private writeString(out: Writer, text: string): void {
    if (this.collated) out.string(Rank.String, text);
    else this.tokens.verbatim(Rank.String, Form.Bytes, text);
  }

  private writeArray(items: readonly unknown[], depth: number): void {
    checkLimit(items.length, ROWS);
    if (depth > 0) this.guard.count(items.length);
    this.nest(Rank.Array, depth, () => {
      for (const item of items) this.write(storedForm(item), depth + 1);
    });
  }

  private writeFields(entries: Iterable<readonly [unknown, unknown]>, depth: number): void {
    for (const [name, given] of entries) {
      this.guard.count(1);
      const value = storedForm(given);
      if (isMissing(value)) continue;
      this.tokens.name(String(name));
      this.write(value, depth + 1);
    }
  }

  private writeBinary(subtype: number, bytes: Uint8Array, depth: number): void {
    this.nest(Rank.Binary, depth, () => {
      this.tokens.number(Rank.Number, bytes.length + (subtype === OLD_BINARY ? 4 : 0));
      this.tokens.number(Rank.Number, subtype);
      this.tokens.verbatim(Rank.Binary, Form.Bytes, bytes);
    });
  }

  private writeRegExp(pattern: string, flags: string, depth: number): void {
    this.nest(Rank.RegExp, depth, () => {
      this.tokens.verbatim(Rank.String, Form.Bytes, pattern);
      this.tokens.verbatim(Rank.String, Form.Bytes, flags);
    });
  }

  private writeCode(out: Writer, code: string, scope: unknown, depth: number): void {
    if (!isObject(scope)) return out.verbatim(Rank.Code, Form.Bytes, code, TextEncoding.CodePoints);
    this.nest(Rank.CodeWithScope, depth, () => {
      this.tokens.verbatim(Rank.Code, Form.Bytes, code);
      // A scope is part of its code, which no collation applies to.
      new BsonWriter(this.tuples, this.guard, false).write(storedForm(scope), depth + 1);
    });
  }

  private nest(rank: Rank, depth: number, writeMembers: () => void): void {
    checkLimit(depth + 1, DEPTH);
    const start = this.tuples.arena.size;
    if (depth > 0) this.tokens.open(rank);
    writeMembers();
    if (depth > 0) this.tokens.end();
    else this.tuples.slice(rank, Form.Tokens, start);
  }
}

export function bsonRules(descending: boolean): number {
  return packRules({ descending, nan: NanPlace.BelowNumbers });
}

export function bsonEncoding(compare: Compare<string> | undefined): Encoding {
  return {
    numberRank: Rank.Number,
    stringRank: Rank.String,
    strings: { encoding: TextEncoding.CodePoints, rank: compare && collatorRanker(compare) },
    put: (out, value) =>
      new BsonWriter(out, new ExpansionGuard(value, membersOf)).write(storedForm(value), 0),
  };
}
