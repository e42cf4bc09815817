// The sort in JavaScript, for a short list and for a host where the core cannot start.

import { MissingPlace, NanPlace, TextMode } from '../bridge/protocol.js';
import type { ScalarWriter } from '../bridge/tuple-writer.js';
import { checkLimit, TEXT } from '../common/limits.js';
import { mergeSort } from '../common/merge-sort.js';
import type { Operand } from '../encodings/operand.js';
import type { EncodedColumn, SortRoute } from '../plan/column.js';

/** Beyond the band of any rank. */
const PINNED_BAND = 1000;

/** A rank's NaN is in the band after this. */
export function bandOf(rank: number): number {
  return 2 * rank;
}

/**
 * A column's tuples in JavaScript's hands, where `<` orders them as cpp/keys/encode_key.cpp would. A row
 * is read when it is first compared.
 */
export class PlainTuples implements ScalarWriter {
  row = 0;
  readonly operands: Operand[];
  private readonly bands: (number | undefined)[];
  private readonly sign: number;
  private units = 0;

  constructor(
    rows: number,
    private readonly column: EncodedColumn,
  ) {
    this.operands = new Array<Operand>(rows);
    this.bands = new Array<number | undefined>(rows);
    this.sign = column.rules.descending ? -1 : 1;
  }

  bandAt(row: number): number {
    return this.bands[row] ?? this.read(row);
  }

  compare(a: number, b: number): number {
    const { column, operands, sign } = this;
    if (column.compare) return column.compare(a, b) * sign;
    const difference = this.bandAt(a) - this.bandAt(b);
    if (difference !== 0) return difference * sign;
    const left = operands[a];
    const right = operands[b];
    return left > right ? sign : left < right ? -sign : 0;
  }

  none(rank: number): void {
    const { missing = MissingPlace.ByRank } = this.column.rules;
    const pinned = (missing === MissingPlace.First ? -PINNED_BAND : PINNED_BAND) * this.sign;
    this.put(rank, 0, missing === MissingPlace.ByRank ? bandOf(rank) : pinned);
  }

  number(rank: number, value: number): void {
    if (!Number.isNaN(value)) this.put(rank, value);
    else if (this.column.rules.nan === NanPlace.Missing) this.none(rank);
    else this.put(rank, 0, bandOf(rank) + 1);
  }

  bigint(rank: number, value: bigint): void {
    this.put(rank, value);
  }

  string(rank: number, text: string): void {
    checkLimit((this.units += text.length), TEXT);
    this.put(rank, this.column.rules.text === TextMode.Caseless ? text.toLowerCase() : text);
  }

  verbatim(rank: number, _form: unknown, text: string): void {
    this.put(rank, text);
  }

  private put(rank: number, operand: Operand, band = bandOf(rank)): void {
    this.column.ranksMet |= 1 << rank;
    this.bands[this.row] = band;
    this.operands[this.row] = operand;
  }

  /** Returns the row's band. */
  private read(row: number): number {
    const { encoding, valueAt } = this.column;
    const value = valueAt(row);
    this.row = row;
    if (typeof value === 'number') this.number(encoding.numberRank, value);
    else if (typeof value === 'string') this.string(encoding.stringRank, value);
    else encoding.put(this, value);
    return this.bands[row] ?? 0;
  }
}

export const sortInJs: SortRoute = (rows, columns, backwards) => {
  const { length } = rows;
  const keys = new Array<PlainTuples>(columns.length);
  for (let i = 0; i < keys.length; i++) keys[i] = new PlainTuples(length, columns[i]);
  const order = mergeSort(length, keys);
  return rows.pick(backwards ? order.reverse() : order);
};
