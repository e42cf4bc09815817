import movesCopies from 'copies:3:./moves.js';
import type moves from './moves.js';
import { Values } from './values.js';

// V8 stores arrays of numbers unboxed. A loop that met other arrays too would box them, and so would any
// `rows[i]` outside these: that is why the rest of this folder has `rows.at(i)`.
const [OF_NUMBERS, OF_NUMERIC_ROWS, OF_OTHERS] = movesCopies as (typeof moves)[];

/** The rows of a table from `begin` up to `end`. */
export interface Piece<Row> {
  readonly table: Table<Row>;
  readonly begin: number;
  readonly end: number;
}

/** Rows in a private array, with the values of the keys that have been read for them. */
export class Table<Row = unknown> {
  /** By key. */
  readonly values: (Values | undefined)[] = [];
  /** By key, and kept from one filling to the next. */
  private readonly spareValues: (Values | undefined)[] = [];

  constructor(
    readonly rows: Row[],
    private readonly rowMoves = typeof rows.at(0) === 'number' ? OF_NUMERIC_ROWS : OF_OTHERS,
  ) {}

  get length(): number {
    return this.rows.length;
  }

  piece(begin = 0, end = this.length): Piece<Row> {
    return { table: this, begin, end };
  }

  /** A table to refill with pieces of this one. */
  empty(): Table<Row> {
    return this.blank(0);
  }

  /** A new table of the rows at these indices, of which none comes twice. */
  pick(indices: Uint32Array): Table<Row> {
    const picked = this.blank(indices.length);
    picked.fillFrom(this, 0, ({ gather }, from, to) => gather(from, indices, to, 0));
    return picked;
  }

  /**
   * Makes this a table of these pieces of others, with the values from `firstKey` on. It keeps its arrays,
   * since the fresh pages of a new one cost more than filling it.
   */
  refill(pieces: readonly Piece<Row>[], firstKey = 0): this {
    this.rows.length = pieces.reduce((sum, { begin, end }) => sum + end - begin, 0);
    this.values.length = 0;
    let at = 0;
    for (const { table, begin, end } of pieces) {
      this.fillFrom(table, firstKey, ({ copy }, from, to) => copy(from, begin, end, to, at));
      at += end - begin;
    }
    return this;
  }

  /** A key's values, which are all missing at first. */
  valuesOf(key: number): Values {
    return (this.values[key] ??= (this.spareValues[key] ??= new Values()).clear(this.length));
  }

  /** Writes the rows at these indices into `to`, from `at` on. */
  writeRows(indices: Uint32Array, to: Row[], at: number): void {
    this.rowMoves.gather(this.rows, indices, to, at);
  }

  /** Its rows are there to be overwritten. A copy is stored as they will be. */
  private blank(length: number): Table<Row> {
    return new Table(this.rows.slice(0, length), this.rowMoves);
  }

  private fillFrom(
    source: Table<Row>,
    firstKey: number,
    fill: (by: typeof moves, from: unknown[], to: unknown[]) => void,
  ): void {
    fill(this.rowMoves, source.rows, this.rows);
    source.values.forEach((from, key) => {
      if (from === undefined || key < firstKey) return;
      const to = this.valuesOf(key);
      if (from.numbers) fill(OF_NUMBERS, from.numbers, to.allNumbers());
      if (from.others) fill(OF_OTHERS, from.others, to.allOthers());
    });
  }
}
