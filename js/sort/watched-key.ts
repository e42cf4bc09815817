import type { Block, ReadBlock } from '../engine/bridge/block.js';
import type { ColumnTarget } from '../engine/bridge/column-target.js';
import { encodeBlock, type Encoding } from '../engine/bridge/encoding.js';
import type { Bulk, Key } from '../engine/bridge/key.js';
import { Form, tupleType } from '../engine/bridge/protocol.js';
import { readReport } from '../engine/bridge/read-report.js';
import type { Strings, TupleWriter } from '../engine/bridge/tuple-writer.js';
import { describe } from '../engine/common/errors.js';
import type { Fields } from '../engine/common/values.js';
import { warnOnce } from '../engine/common/warn-once.js';
import { Rank } from './values/ranks.js';

/** In a part of a column, or beside numbers, fewer kinds of unread text may all be placeholders. */
const MIN_UNREAD_KINDS = 3;

const NUMBER = /* @__PURE__ */ tupleType(Rank.Number, Form.Float64);
const PARSED_TEXT = /* @__PURE__ */ tupleType(Rank.Number, Form.Text);
const UNCONVERTED = /* @__PURE__ */ tupleType(Rank.Other, Form.Float64);
const MISSING = /* @__PURE__ */ tupleType(Rank.Missing, Form.None);

/** A key of `sort` that warns, once, when its values give no order. A view keeps it across changes. */
export class WatchedKey implements Key {
  readonly strings: Strings;
  private hasWarned = false;
  /** Whether a value has been met that has a place without being read from text. */
  private hasValue = false;
  private hasReadText = false;
  private hasUnconverted = false;
  private unread: Set<string> | undefined = undefined;

  constructor(
    private readonly read: ReadBlock,
    private readonly encoding: Encoding,
    readonly rules: number,
    readonly bulk: Bulk | undefined,
    private readonly name: string,
    /** Given for a key with `as`. */
    private readonly advice: string | undefined,
  ) {
    this.strings = encoding.strings;
  }

  write(out: TupleWriter, block: Block): void {
    encodeBlock(out, block, this.read, this.encoding);
    if (this.advice === undefined ? !this.hasValue : block.textCount < block.size) this.see(block);
  }

  review(target: ColumnTarget, isWholeColumn: boolean): void {
    const { name, advice } = this;
    if (this.hasWarned) return;
    if (this.hasUnconverted && (advice !== undefined || !this.hasValue)) {
      this.hasWarned = true;
      warnOnce(
        `${name} gives objects that convert to neither a number nor text, so they all tie. Sort by a field of theirs, or by a function that gives one.`,
      );
    } else if (advice !== undefined) {
      const text = this.tellingText(target, isWholeColumn);
      if (text === undefined) return;
      this.hasWarned = true;
      warnOnce(
        `${name} cannot read ${describe(text)}, which counts as missing. ${advice} Convert other values in a key function, or list them in \`missing\`.`,
        // The next sort of such a column will meet other digits.
        name + advice + text.replace(/\p{Nd}+/gu, '0'),
      );
    }
  }

  private see({ size, types, doubles, values }: Block): void {
    for (let i = 0; i < size && (!this.hasValue || this.advice !== undefined); i++) {
      const type = types[i];
      // Promises have a warning of their own.
      if (type === UNCONVERTED) this.hasUnconverted ||= !(values[i] as Fields).then;
      else if (type === NUMBER) this.hasValue ||= !Number.isNaN(doubles[i]);
      else if (type !== MISSING && type !== PARSED_TEXT) this.hasValue = true;
    }
  }

  private tellingText(target: ColumnTarget, isWholeColumn: boolean): string | undefined {
    const { hasRead, unread } = readReport(target);
    this.hasReadText ||= hasRead;
    const withDigit = unread.find((text) => /\p{Nd}/u.test(text));
    if (withDigit !== undefined || this.hasReadText) return withDigit;
    const kinds = (this.unread ??= new Set());
    for (const text of unread) if (text.trim() !== '') kinds.add(text);
    const isTelling = kinds.size >= (isWholeColumn && !this.hasValue ? 1 : MIN_UNREAD_KINDS);
    return isTelling ? [...kinds][0] : undefined;
  }
}
