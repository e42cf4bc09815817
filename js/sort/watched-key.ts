import type { Block, ReadBlock } from '../engine/bridge/block.js';
import type { ColumnTarget } from '../engine/bridge/column-target.js';
import { encodeBlock, type Encoding } from '../engine/bridge/encoding.js';
import type { Bulk, Key } from '../engine/bridge/key.js';
import { Form } from '../engine/bridge/protocol.js';
import { tupleType } from '../engine/bridge/tuple-type.js';
import { readReport, type Report } from '../engine/bridge/read-report.js';
import type { Strings, TupleWriter } from '../engine/bridge/tuple-writer.js';
import { describe } from '../engine/common/errors.js';
import type { Fields } from '../engine/common/values.js';
import { warnOnce } from '../engine/common/warn-once.js';
import type { Advice } from './notation/read-as.js';
import { Rank } from './values/ranks.js';

/** In a part of a column, or beside numbers, fewer kinds of unread text may all be placeholders. */
const MIN_UNREAD_KINDS = 3;
/** What no placeholder has: a digit, or a unit as in "an hour" and "yesterday". */
const AMOUNT =
  /\p{Nd}|(?:second|minute|hour|day|week|month|year|byte|\b(?:sec|min|hr|now|tomorrow))s?\b/iu;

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
  private ambiguous = '';
  private isAmbiguityLikely = false;
  private unread: Set<string> | undefined = undefined;

  constructor(
    private readonly read: ReadBlock,
    private readonly encoding: Encoding,
    readonly rules: number,
    readonly bulk: Bulk | undefined,
    private readonly name: string,
    /** Has something for a key with `as`. */
    private readonly advice: Advice,
  ) {
    this.strings = encoding.strings;
  }

  write(out: TupleWriter, block: Block): void {
    encodeBlock(out, block, this.read, this.encoding);
    if (this.advice.onUnread ? block.textCount < block.size : !this.hasValue) this.see(block);
  }

  review(target: ColumnTarget, isWholeColumn: boolean): void {
    const { onUnread, onAmbiguous } = this.advice;
    if (this.hasWarned) return;
    if (this.hasUnconverted && (onUnread || !this.hasValue)) {
      this.warn(
        'gives objects that convert to neither a number nor text, so they all tie. Sort by a field of theirs, or by a function that gives one.',
      );
    } else if (onUnread) {
      const report = readReport(target);
      const unread = this.tellingText(report, isWholeColumn);
      this.ambiguous ||= report.ambiguous;
      this.isAmbiguityLikely ||= report.isTelling || this.hasValue;
      if (unread !== undefined) {
        this.warn(
          `cannot read ${describe(unread)}, which counts as missing. ${onUnread} Convert other values in a key function, or list them in \`missing\`.`,
        );
      } else if (onAmbiguous && this.ambiguous && this.isAmbiguityLikely) {
        this.warn(`may misread ${describe(this.ambiguous)}. ${onAmbiguous}`);
      }
    }
  }

  private warn(message: string): void {
    this.hasWarned = true;
    // The next sort of such a column will meet other digits.
    warnOnce(`${this.name} ${message}`, this.name + message.replace(/\p{Nd}+/gu, '0'));
  }

  private see({ size, types, doubles, values }: Block): void {
    for (let i = 0; i < size && (!this.hasValue || this.advice.onUnread); i++) {
      const type = types[i];
      // Promises have a warning of their own.
      if (type === UNCONVERTED) this.hasUnconverted ||= !(values[i] as Fields).then;
      else if (type === NUMBER) this.hasValue ||= !Number.isNaN(doubles[i]);
      else if (type !== MISSING && type !== PARSED_TEXT) this.hasValue = true;
    }
  }

  private tellingText({ hasRead, unread }: Report, isWholeColumn: boolean): string | undefined {
    this.hasReadText ||= hasRead;
    const amount = unread.find((text) => AMOUNT.test(text));
    if (amount !== undefined || this.hasReadText) return amount;
    const kinds = (this.unread ??= new Set());
    for (const text of unread) if (text.trim() !== '') kinds.add(text);
    const isTelling = kinds.size >= (isWholeColumn && !this.hasValue ? 1 : MIN_UNREAD_KINDS);
    return isTelling ? [...kinds][0] : undefined;
  }
}
