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

  /** A new table of the rows at these indices, of which none comes twice. */
  pick(indices: Uint32Array): Table<Row> {
    const picked = this.blank(indices.length);
    picked.fillFrom(this, 0, ({ gather }, from, to) => gather(from, indices, to, 0));
    return picked;
  }

  /**
   * A new table of these pieces, with the values from `firstKey` on. All their rows come from this one, and
   * none comes twice.
   */
  join(pieces: readonly Piece<Row>[], firstKey = 0): Table<Row> {
    const joined = this.blank(pieces.reduce((sum, { begin, end }) => sum + end - begin, 0));
    let at = 0;
    for (const { table, begin, end } of pieces) {
      joined.fillFrom(table, firstKey, ({ copy }, from, to) => copy(from, begin, end, to, at));
      at += end - begin;
    }
    return joined;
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
      const to = (this.values[key] ??= new Values(this.length));
      if (from.numbers) fill(OF_NUMBERS, from.numbers, to.allNumbers());
      if (from.others) fill(OF_OTHERS, from.others, to.allOthers());
    });
  }
}
