// The sort in JavaScript, for a short list and for a host where the core cannot start or has not come yet.

import { MissingPlace, NanPlace, TextMode } from '../bridge/protocol.js';
import type { ScalarWriter } from '../bridge/tuple-writer.js';
import type { Compare } from '../collation/rank-by-comparator.js';
import { checkLimit, TEXT } from '../common/limits.js';
import { risingList } from '../common/rising-indices.js';
import type { Operand } from '../encodings/operand.js';
import type { EncodedColumn, SortRoute } from '../plan/column.js';

/** Up to here, a call of the engine's own sort takes longer than ordering the rows does. */
const MAX_INSERTED_ROWS = 16;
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

  /** A page's first sort runs this unoptimised, where each further call would show. `next` breaks ties. */
  comparison(next: Compare<number> | undefined): Compare<number> {
    const { bands, operands, sign } = this;
    const { compare, encoding } = this.column;
    if (compare) return (a, b) => compare(a, b) * sign || (next?.(a, b) ?? 0);
    const collate = encoding.strings.rank?.compare as Compare<Operand> | undefined;
    const collated = bandOf(encoding.stringRank);
    return (a, b) => {
      const difference = (bands[a] ?? this.read(a)) - (bands[b] ?? this.read(b));
      if (difference !== 0) return difference * sign;
      const left = operands[a];
      const right = operands[b];
      if (collate && bands[a] === collated)
        return collate(left, right) * sign || (next?.(a, b) ?? 0);
      return left > right ? sign : left < right ? -sign : (next?.(a, b) ?? 0);
    };
  }

  /**
   * For a first column, all of whose rows are read anyway. Numbers get code of their own, since a `<`
   * that has also met strings is a third slower.
   */
  firstComparison(next: Compare<number> | undefined): Compare<number> {
    const { sign, column } = this;
    const numbers = this.operands as number[];
    for (let row = 0; row < numbers.length; row++) {
      const isNumber =
        !column.compare && this.read(row) === this.bands[0] && typeof numbers[row] === 'number';
      if (!isNumber) return this.comparison(next);
    }
    return (a, b) =>
      numbers[a] > numbers[b] ? sign : numbers[a] < numbers[b] ? -sign : (next?.(a, b) ?? 0);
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
    const { rules, encoding } = this.column;
    this.put(
      rank,
      rules.text === TextMode.Caseless ? text.toLowerCase() : (encoding.operandOf?.(text) ?? text),
    );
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

/** For two rows or more. Leading rows that only rise or only fall cost one call each. */
function insertionSort(rows: number, compare: Compare<number>): number[] {
  const falls = compare(1, 0) < 0;
  let run = 2;
  while (run < rows && compare(run, run - 1) < 0 === falls) run++;
  const order = new Array<number>(rows);
  for (let row = 0; row < run; row++) order[row] = falls ? run - 1 - row : row;
  for (let row = run; row < rows; row++) {
    let at = 0;
    for (let end = row; at < end;) {
      const middle = (at + end) >> 1;
      if (compare(row, order[middle]) < 0) end = middle;
      else at = middle + 1;
    }
    for (let i = row; i > at; i--) order[i] = order[i - 1];
    order[at] = row;
  }
  return order;
}

export const sortInJs: SortRoute = (rows, columns, backwards) => {
  const { length } = rows;
  let next: Compare<number> | undefined;
  for (let i = columns.length - 1; i > 0; i--)
    next = new PlainTuples(length, columns[i]).comparison(next);
  const compare = new PlainTuples(length, columns[0]).firstComparison(next);
  const order =
    length > MAX_INSERTED_ROWS ? risingList(length).sort(compare) : insertionSort(length, compare);
  return rows.pick(backwards ? order.reverse() : order);
};
