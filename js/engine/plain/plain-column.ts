import type { ScalarEncoding } from '../bridge/encoding.js';
import { type KeyRules, MissingPlace, NanPlace, TextMode } from '../bridge/protocol.js';
import type { ScalarWriter } from '../bridge/tuple-writer.js';
import { checkLimit, TEXT } from '../common/limits.js';
import type { PlainKey } from './sort-plainly.js';

/** A number here is never NaN. */
export type Operand = number | bigint | string;

/** Beyond the band of any rank. */
const PINNED_BAND = 1000;

/** A rank's NaN is in the band after this. */
export function bandOf(rank: number): number {
  return 2 * rank;
}

/**
 * A key's tuples in JavaScript's hands, where `<` orders them as cpp/keys/encode_key.cpp would. That
 * holds for exact and caseless text by UTF-16 units. A row is read when it is first compared.
 */
export class PlainColumn implements PlainKey, ScalarWriter {
  row = 0;
  hasStrings = false;
  hasNumbers = false;
  readonly bands: (number | undefined)[];
  readonly operands: Operand[];
  private readonly sign: number;
  private units = 0;

  constructor(
    rows: number,
    private readonly valueAt: (row: number) => unknown,
    private readonly encoding: ScalarEncoding,
    readonly rules: KeyRules,
  ) {
    this.bands = new Array<number | undefined>(rows);
    this.operands = new Array<Operand>(rows);
    this.sign = rules.descending ? -1 : 1;
  }

  compare(a: number, b: number): number {
    const { bands, operands, sign } = this;
    const difference = (bands[a] ?? this.read(a)) - (bands[b] ?? this.read(b));
    if (difference !== 0) return difference * sign;
    const left = operands[a];
    const right = operands[b];
    return left > right ? sign : left < right ? -sign : 0;
  }

  none(rank: number): void {
    const { missing = MissingPlace.ByRank } = this.rules;
    if (missing === MissingPlace.ByRank) this.put(bandOf(rank), 0);
    else this.put((missing === MissingPlace.First ? -PINNED_BAND : PINNED_BAND) * this.sign, 0);
  }

  number(rank: number, value: number): void {
    this.hasNumbers ||= rank === this.encoding.numberRank;
    if (!Number.isNaN(value)) this.put(bandOf(rank), value);
    else if (this.rules.nan === NanPlace.Missing) this.none(rank);
    else this.put(bandOf(rank) + 1, 0);
  }

  bigint(rank: number, value: bigint): void {
    this.hasNumbers = true;
    this.put(bandOf(rank), value);
  }

  string(rank: number, text: string): void {
    this.hasStrings = true;
    checkLimit((this.units += text.length), TEXT);
    this.put(bandOf(rank), this.rules.text === TextMode.Caseless ? text.toLowerCase() : text);
  }

  verbatim(rank: number, _form: unknown, text: string): void {
    this.put(bandOf(rank), text);
  }

  private put(band: number, operand: Operand): void {
    this.bands[this.row] = band;
    this.operands[this.row] = operand;
  }

  /** Returns the row's band. */
  private read(row: number): number {
    const { encoding } = this;
    const value = this.valueAt(row);
    this.row = row;
    if (typeof value === 'number') this.number(encoding.numberRank, value);
    else if (typeof value === 'string') this.string(encoding.stringRank, value);
    else encoding.put(this, value);
    return this.bands[row] ?? 0;
  }
}
