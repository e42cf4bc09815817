import { checkLimit } from '../common/limits.js';
import { copyIfAscii, encodeText, lengthOf, MAX_BYTES_PER_UNIT } from './encode-text.js';
import type { ColumnTarget } from './column-target.js';
import type { Views } from './core.js';
import { Exchange, type TextEncoding } from './protocol.js';

/** From this mean length, joining strings and copying them natively beats a loop over their units. */
const MIN_JOINED_MEAN = 4;
const MIN_JOINED_UNITS = 200;
const MAX_JOINED_UNITS = 1 << 20;
/** From this length, a native copy pays for its call even for one string. */
const MIN_NATIVE_LENGTH = 48;
/**
 * Text past this many units waits until the whole column is read. Its total is then known, so the
 * limit on text strikes before any large allocation, and a large arena is never moved.
 */
const MAX_EAGER_UNITS = 1 << 24;
/** So little text for each row never waits: it is about what the job has already allocated. */
export const MODEST_TEXT_PER_ROW = 32;

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

/** The bytes in the core that one key's slices point into. */
export class Arena {
  size = 0;
  private bytes: Uint8Array = NO_BYTES;
  /** The core's views when `bytes` was made. */
  private views: Views | undefined = undefined;
  private counted = 0;
  private allAscii = true;
  private readonly waiting: (() => void)[] = [];
  private waitingUnits = 0;

  constructor(private readonly target: ColumnTarget) {}

  /** Counts towards the limit on text. Call it before making room for that text. */
  count(units: number): void {
    checkLimit((this.counted += units), this.target.textLimit);
  }

  /** Whether text that has just been counted should be appended `later`. */
  get isCrowded(): boolean {
    return this.counted > Math.max(MAX_EAGER_UNITS, this.target.rows * MODEST_TEXT_PER_ROW);
  }

  later(units: number, append: () => void): void {
    this.waitingUnits += units;
    this.waiting.push(append);
  }

  /** For when every block is in the core. */
  finish(): void {
    if (this.waitingUnits > 0) this.room(this.waitingUnits);
    for (const append of this.waiting) append();
  }

  /** The whole arena, with at least `extra` bytes free. Valid until user code or the core runs. */
  room(extra: number): Uint8Array {
    const needed = this.size + extra;
    const { target } = this;
    if (needed >= this.bytes.length || this.views !== target.core.views) {
      if (needed >= target.get(Exchange.ArenaCapacity)) target.reserveArena(needed + 1);
      this.views = target.core.views;
      this.bytes = target.core.bytesAt(
        target.get(Exchange.Arena),
        target.get(Exchange.ArenaCapacity),
      );
    }
    return this.bytes;
  }

  /** Makes room for a guess at the final size, if there is memory for it. */
  expect(size: number): void {
    if (this.target.tryReserveArena(Math.ceil(size))) this.bytes = NO_BYTES;
  }

  /** Appends one piece of text or bytes, which has been counted. */
  append(content: string | Uint8Array, encoding: TextEncoding): void {
    if (typeof content === 'string') {
      this.appendText(content, encoding);
    } else {
      this.room(content.length).set(content, this.size);
      this.size += content.length;
    }
  }

  /** Appends the strings at `count` places, `units` long in all, and notes each one's slice at its place. */
  appendTexts(
    texts: readonly string[],
    places: Int32Array,
    count: number,
    units: number,
    encoding: TextEncoding,
    slices: Uint32Array,
  ): void {
    if (this.allAscii && units >= count * MIN_JOINED_MEAN && units >= MIN_JOINED_UNITS) {
      if (units <= MAX_JOINED_UNITS && this.appendJoined(texts, places, count, slices)) return;
    }
    const areShort = units < count * MIN_NATIVE_LENGTH;
    const bytes = this.room(areShort ? units * MAX_BYTES_PER_UNIT : 0);
    for (let i = 0; i < count; i++) {
      const place = places[i];
      const start = this.size;
      if (areShort) this.size = encodeText(texts[place], encoding, bytes, start);
      else this.appendText(texts[place], encoding);
      slices[2 * place] = start;
      slices[2 * place + 1] = this.size - start;
    }
  }

  private appendText(text: string, encoding: TextEncoding): void {
    const length = lengthOf(text);
    if (length >= MIN_NATIVE_LENGTH && copyIfAscii(text, this.room(length), this.size)) {
      this.size += length;
    } else {
      this.size = encodeText(text, encoding, this.room(length * MAX_BYTES_PER_UNIT), this.size);
    }
  }

  /** One native copy for all, which only works for ASCII. Other text gains nothing from being joined. */
  private appendJoined(
    texts: readonly string[],
    places: Int32Array,
    count: number,
    slices: Uint32Array,
  ): boolean {
    let joined = '';
    for (let i = 0, start = this.size; i < count; i++) {
      const place = places[i];
      const length = lengthOf(texts[place]);
      joined += texts[place];
      slices[2 * place] = start;
      slices[2 * place + 1] = length;
      start += length;
    }
    this.allAscii = copyIfAscii(joined, this.room(joined.length), this.size);
    if (this.allAscii) this.size += joined.length;
    return this.allAscii;
  }
}
