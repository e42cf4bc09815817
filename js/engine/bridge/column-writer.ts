import { prefetch } from '../common/prefetch.js';
import { Arena } from './arena.js';
import { type Block, BLOCK_ROWS } from './block.js';
import { lengthOf, TextEncoding } from './encode-text.js';
import type { Job } from './job.js';
import type { Encoding, Key, NumericArray } from './key.js';
import { Exchange, Form, tupleType } from './protocol.js';
import { RankQueue } from './rank-queue.js';

/**
 * Text past this many units waits until the whole column is read. Its total is then known, so the
 * limit on text strikes before any large allocation, and a large arena is never moved.
 */
const MAX_EAGER_UNITS = 1 << 24;
/** So little text for each row never waits: it is about what the job has already allocated. */
const MODEST_TEXT_PER_ROW = 32;
/** From this many rows, growing the arena step by step is costly; see GrowOnce in bindings.cpp. */
const MIN_PROJECTED_ROWS = 1 << 20;
/** Below this many tuples, a loop costs less than making views for a native copy. */
const MIN_NATIVE_COPY = 48;

interface WaitingTexts {
  readonly firstIndex: number;
  readonly texts: readonly string[];
  readonly places: Int32Array;
  readonly units: number;
}

function fill(types: Uint8Array, type: number, count: number): void {
  if (count >= MIN_NATIVE_COPY) types.fill(type, 0, count);
  else for (let i = 0; i < count; i++) types[i] = type;
}

/** Writes one key's tuples into the core, for the rows that the job still needs. */
export class ColumnWriter {
  readonly arena: Arena;
  private readonly encoding: Encoding;
  /** The index of the block's first tuple, and the place in the block of the one being written. */
  private firstIndex = 0;
  private place = 0;
  private textCount = 0;
  private eagerUnits = 0;
  private readonly waiting: WaitingTexts[] = [];
  private unranked: RankQueue | undefined;

  constructor(
    private readonly job: Job,
    private readonly block: Block,
    private readonly key: Key,
  ) {
    this.arena = new Arena(job);
    this.encoding = key.encoding;
  }

  writeAll(): void {
    const size = this.job.get(Exchange.Pending);
    const { bulk } = this.key;
    if (bulk !== undefined && size === this.job.rows) {
      this.writeBulk(bulk.values, bulk.type, size);
      return;
    }
    for (; this.firstIndex < size; this.firstIndex += BLOCK_ROWS) {
      this.block.size = Math.min(BLOCK_ROWS, size - this.firstIndex);
      this.chooseRows(size === this.job.rows);
      this.fillBlock();
      this.copyBlock();
      if (this.firstIndex === 0 && size >= MIN_PROJECTED_ROWS) {
        // With an eighth to spare, since the first block is a small sample.
        const bytesPerRow = (this.arena.size / BLOCK_ROWS) * 1.125;
        this.arena.expect(size * Math.min(bytesPerRow, MODEST_TEXT_PER_ROW));
      }
    }
    if (this.waiting.length > 0) this.writeWaitingTexts();
    if (this.encoding.rank) this.unranked?.store(this.encoding.rank);
  }

  // An encoding's `put` writes the current tuple with one of the methods from here to `slice`.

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

  /** A string, exactly as if the key had given it. */
  string(text: string): void {
    const { block, encoding } = this;
    if (encoding.string === undefined) {
      encoding.put(this, text);
      return;
    }
    block.types[this.place] = encoding.string;
    block.values[this.place] = text;
    block.textPlaces[this.textCount++] = this.place;
  }

  /** Text that the key's text mode does not apply to. */
  verbatim(
    rank: number,
    form: Form.Bytes | Form.Decimal,
    text: string,
    encoding = TextEncoding.Units,
  ): void {
    const start = this.arena.size;
    this.arena.count(text.length);
    this.arena.appendText(text, encoding);
    this.slice(rank, form, start);
  }

  /** A value that the encoding's `rank` orders, once the whole column is known. */
  ranked(rank: number, value: unknown): void {
    this.block.types[this.place] = tupleType(rank, Form.Float64);
    (this.unranked ??= new RankQueue(this.job)).addTuple(this.firstIndex + this.place, value);
  }

  /** What has been appended to the arena since `start`. */
  slice(rank: number, form: Form, start: number): void {
    this.block.types[this.place] = tupleType(rank, form);
    this.block.words[2 * this.place] = start;
    this.block.words[2 * this.place + 1] = this.arena.size - start;
  }

  /** Has the value's rank stored later, as a double at this offset in the arena. */
  rankInArena(offset: number, value: unknown): void {
    (this.unranked ??= new RankQueue(this.job)).addInArena(offset, value);
  }

  private writeBulk(values: NumericArray, type: number, size: number): void {
    const { bytes, doubles } = this.job.core.views();
    const types = this.job.get(Exchange.Types);
    const address = this.job.get(Exchange.Values);
    bytes.fill(type, types, types + size);
    if (typeof values[0] === 'bigint')
      new BigInt64Array(bytes.buffer, address, size).set(values as BigInt64Array);
    else doubles.set(values as Float64Array, address >>> 3);
  }

  private chooseRows(all: boolean): void {
    const { block } = this;
    block.first = this.firstIndex;
    block.picks = all ? undefined : block.pickedRows;
    if (all) return;
    const { words } = this.job.core.views();
    const from = (this.job.get(Exchange.PendingRows) >>> 2) + this.firstIndex;
    for (let i = 0; i < block.size; i++) block.pickedRows[i] = words[from + i];
  }

  private fillBlock(): void {
    const { block, encoding } = this;
    const { size, values, types, doubles, textPlaces } = block;
    const numbers = this.key.read(block);
    fill(types, encoding.number, numbers);
    const { string } = encoding;
    this.textCount = 0;
    const allStrings = numbers === 0 && prefetch(values, 0, size) === size;
    if (allStrings && string !== undefined) {
      fill(types, string, size);
      for (let i = 0; i < size; i++) textPlaces[i] = i;
      this.textCount = size;
    } else {
      for (let i = numbers; i < size; i++) {
        const value = values[i];
        this.place = i;
        if (typeof value === 'number') {
          types[i] = encoding.number;
          doubles[i] = value;
        } else if (typeof value === 'string') this.string(value);
        else encoding.put(this, value);
      }
    }
    if (this.textCount > 0) this.writeTexts();
  }

  private writeTexts(): void {
    const { textCount: count, firstIndex } = this;
    const { textPlaces: places, words } = this.block;
    const texts = this.block.values as string[];
    let units = 0;
    for (let i = 0; i < count; i++) units += lengthOf(texts[places[i]]);
    this.arena.count(units);
    this.eagerUnits += units;
    if (this.eagerUnits <= Math.max(MAX_EAGER_UNITS, this.job.rows * MODEST_TEXT_PER_ROW)) {
      this.arena.appendTexts(texts, places, count, units, this.encoding.text, words);
    } else {
      this.waiting.push({
        firstIndex,
        texts: texts.slice(),
        places: places.slice(0, count),
        units,
      });
    }
  }

  private copyBlock(): void {
    const { size, words, types } = this.block;
    const views = this.job.core.views();
    const wordsAt = (this.job.get(Exchange.Values) >>> 2) + 2 * this.firstIndex;
    const typesAt = this.job.get(Exchange.Types) + this.firstIndex;
    if (size < MIN_NATIVE_COPY) {
      for (let i = 0; i < 2 * size; i++) views.words[wordsAt + i] = words[i];
      for (let i = 0; i < size; i++) views.bytes[typesAt + i] = types[i];
    } else {
      views.words.set(size === BLOCK_ROWS ? words : words.subarray(0, 2 * size), wordsAt);
      views.bytes.set(size === BLOCK_ROWS ? types : types.subarray(0, size), typesAt);
    }
  }

  private writeWaitingTexts(): void {
    const slices = this.block.words;
    this.arena.room(this.waiting.reduce((sum, { units }) => sum + units, 0));
    for (const { firstIndex, texts, places, units } of this.waiting) {
      this.arena.appendTexts(texts, places, places.length, units, this.encoding.text, slices);
      const { words } = this.job.core.views();
      const at = (this.job.get(Exchange.Values) >>> 2) + 2 * firstIndex;
      for (const place of places) {
        words[at + 2 * place] = slices[2 * place];
        words[at + 2 * place + 1] = slices[2 * place + 1];
      }
    }
  }
}
