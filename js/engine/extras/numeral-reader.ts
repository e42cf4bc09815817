// The core's parsers for one text at a time; see cpp/boundary/reader_calls.h.

import { Arena } from '../bridge/arena.js';
import type { ExtrasBindings } from '../bridge/bindings.js';
import { ColumnTarget } from '../bridge/column-target.js';
import type { Core } from '../bridge/core.js';
import { encodeText, MAX_BYTES_PER_UNIT } from '../bridge/encode-text.js';
import { Spelling, Status, TextEncoding, type TextFormat } from '../bridge/protocol.js';
import { EXTRAS } from './extras-part.js';

/** `0.digits` times ten to the `magnitude`. The digits neither start nor end with 0. */
export interface Numeral {
  readonly sign: number;
  readonly digits: string;
  readonly magnitude: number;
}

export class NumeralReader extends ColumnTarget {
  private readonly arena = new Arena(this);
  private readonly bindings: ExtrasBindings;

  constructor(core: Core) {
    super(core, 1);
    this.bindings = core.link(EXTRAS);
    core.running = true;
    this.handle = this.bindings.openReader() >>> 0;
    core.running = false;
    if (this.handle === 0) throw this.outOfMemory();
  }

  parse(text: string, format: TextFormat): boolean {
    const bytes = this.arena.room(text.length * MAX_BYTES_PER_UNIT);
    const size = encodeText(text, TextEncoding.Units, bytes, 0);
    this.core.running = true;
    const status = this.bindings.parse(this.handle, format, size);
    this.core.running = false;
    if (status === Status.OutOfMemory) throw this.outOfMemory();
    return status === Status.Ok;
  }

  spell(): Numeral {
    const at = this.bindings.spell(this.handle) >>> 2;
    const { words, bytes } = this.core.views;
    const end = words[at + Spelling.Digits] + words[at + Spelling.DigitCount];
    let digits = '';
    for (let i = words[at + Spelling.Digits]; i < end; i++) digits += String.fromCharCode(bytes[i]);
    return {
      sign: words[at + Spelling.Sign] | 0,
      digits,
      magnitude: words[at + Spelling.Magnitude] | 0,
    };
  }
}
