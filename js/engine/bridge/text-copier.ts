import type { Arena } from './arena.js';
import type { Block } from './block.js';
import { lengthOf } from './encode-text.js';
import type { ColumnTarget } from './column-target.js';
import { Exchange, type TextEncoding } from './protocol.js';

/**
 * Text past this many units waits until the whole column is read. Its total is then known, so the
 * limit on text strikes before any large allocation, and a large arena is never moved.
 */
const MAX_EAGER_UNITS = 1 << 24;
/** So little text for each row never waits: it is about what the job has already allocated. */
export const MODEST_TEXT_PER_ROW = 32;

interface WaitingTexts {
  readonly firstIndex: number;
  readonly texts: readonly string[];
  readonly places: Int32Array;
  readonly units: number;
}

/** Copies the strings of one key's blocks into its arena. */
export class TextCopier {
  private eagerUnits = 0;
  private readonly waiting: WaitingTexts[] = [];

  constructor(
    private readonly target: ColumnTarget,
    private readonly arena: Arena,
    private readonly encoding: TextEncoding,
  ) {}

  /** Gives the block's strings their slices now, or else in `finish`. */
  copy({ index, values, textCount: count, textPlaces: places, words }: Block): void {
    const texts = values as string[];
    let units = 0;
    for (let i = 0; i < count; i++) units += lengthOf(texts[places[i]]);
    this.arena.count(units);
    this.eagerUnits += units;
    if (this.eagerUnits <= Math.max(MAX_EAGER_UNITS, this.target.rows * MODEST_TEXT_PER_ROW)) {
      this.arena.appendTexts(texts, places, count, units, this.encoding, words);
    } else {
      this.waiting.push({
        firstIndex: index,
        texts: texts.slice(),
        places: places.slice(0, count),
        units,
      });
    }
  }

  /** For when every block is in the core. The one given serves as scratch space. */
  finish({ words: slices }: Block): void {
    const { target, arena, waiting } = this;
    if (waiting.length === 0) return;
    arena.room(waiting.reduce((sum, { units }) => sum + units, 0));
    for (const { firstIndex, texts, places, units } of waiting) {
      arena.appendTexts(texts, places, places.length, units, this.encoding, slices);
      const { words } = target.core.views;
      const at = (target.get(Exchange.Values) >>> 2) + 2 * firstIndex;
      for (const place of places) {
        words[at + 2 * place] = slices[2 * place];
        words[at + 2 * place + 1] = slices[2 * place + 1];
      }
    }
  }
}
