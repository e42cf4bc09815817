import { checkLimit, TEXT } from '../common/limits.js';
import {
  copyIfAscii,
  encodeText,
  lengthOf,
  MAX_BYTES_PER_UNIT,
  type TextEncoding,
} from './encode-text.js';
import type { Job } from './job.js';
import { Exchange } from './protocol.js';

/** From this mean length, joining strings and copying them natively beats a loop over their units. */
const MIN_JOINED_MEAN = 16;
/** From this length, a native copy pays for its call even for one string. */
const MIN_NATIVE_LENGTH = 48;
const MAX_JOINED_UNITS = 1 << 20;

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

/** The bytes in the core that one key's slices point into. */
export class Arena {
  size = 0;
  private bytes: Uint8Array = NO_BYTES;
  private counted = 0;

  constructor(private readonly job: Job) {}

  /** Counts towards the limit on text. Call it before making room for that text. */
  count(units: number): void {
    checkLimit((this.counted += units), TEXT);
  }

  /** The whole arena, with at least `extra` bytes free. Valid until user code or the core runs. */
  room(extra: number): Uint8Array {
    const needed = this.size + extra;
    // A view that growth has detached has no length, so it is renewed here too.
    if (needed >= this.bytes.length) {
      const { job } = this;
      if (needed >= job.get(Exchange.ArenaCapacity)) job.reserveArena(needed + 1);
      const { buffer } = job.core.views().bytes;
      this.bytes = new Uint8Array(buffer, job.get(Exchange.Arena), job.get(Exchange.ArenaCapacity));
    }
    return this.bytes;
  }

  appendText(text: string, encoding: TextEncoding): void {
    const length = lengthOf(text);
    if (length >= MIN_NATIVE_LENGTH && copyIfAscii(text, this.room(length), this.size)) {
      this.size += length;
    } else {
      this.size = encodeText(text, encoding, this.room(length * MAX_BYTES_PER_UNIT), this.size);
    }
  }

  appendBytes(bytes: Uint8Array): void {
    this.room(bytes.length).set(bytes, this.size);
    this.size += bytes.length;
  }

  /** Appends `count` strings of `units` units in all, and notes each one's slice at its place in `slices`. */
  appendTexts(
    texts: readonly string[],
    places: Int32Array,
    count: number,
    units: number,
    encoding: TextEncoding,
    slices: Uint32Array,
  ): void {
    if (units < count * MIN_JOINED_MEAN) {
      const bytes = this.room(units * MAX_BYTES_PER_UNIT);
      let end = this.size;
      for (let i = 0; i < count; i++) {
        const start = end;
        end = encodeText(texts[i], encoding, bytes, start);
        slices[2 * places[i]] = start;
        slices[2 * places[i] + 1] = end - start;
      }
      this.size = end;
      return;
    }

    let joined = '';
    if (units <= MAX_JOINED_UNITS) for (let i = 0; i < count; i++) joined += texts[i];
    const copied = joined !== '' && copyIfAscii(joined, this.room(units), this.size);
    for (let i = 0; i < count; i++) {
      const start = this.size;
      if (copied) this.size += lengthOf(texts[i]);
      else this.appendText(texts[i], encoding);
      slices[2 * places[i]] = start;
      slices[2 * places[i] + 1] = this.size - start;
    }
  }
}
