import { cellOf } from './hand-over.js';

/** What both versions' rows have in common. */
export interface TableRow<Row> {
  readonly index: number;
  readonly subRows?: readonly Row[];
  getValue(columnId: string): unknown;
}

export interface RowModel<Row> {
  rows: Row[];
  flatRows: Row[];
  rowsById: Record<string, Row>;
}

/** How a version copies its rows. */
export interface Copying<Row> {
  /** Returns a copy of the row that has these sub-rows. */
  readonly withSubRows: (row: Row, subRows: Row[]) => Row;
  /** Otherwise a row is copied only if something below it has moved. */
  readonly copiesAll: boolean;
}

/**
 * A model's rows at all depths, laid out with each list of siblings side by side, so that one sort
 * orders every list. Reaching a row is most of the cost, so its first column is read at once.
 */
export class RowTree<Row extends TableRow<Row>> {
  readonly rows: Row[];
  /** Undefined for a row without siblings, which the table would not read. */
  readonly firstValues: unknown[];
  /** Whether `index`, which breaks the table's ties, rises along every list. */
  isInIndexOrder = true;
  /** Where each list begins, and where the last ends. */
  private readonly bounds = [0];
  /** The list of each row that has sub-rows. */
  private readonly subLists = new Map<number, number>();

  constructor(top: readonly Row[], firstColumn: string) {
    const rows = (this.rows = top.slice());
    const values = (this.firstValues = new Array<unknown>(top.length));
    const { bounds } = this;
    bounds.push(top.length);
    for (let list = 0; list + 1 < bounds.length; list++) {
      const isCompared = bounds[list + 1] - bounds[list] > 1;
      for (let i = bounds[list], lastIndex = -1; i < bounds[list + 1]; i++) {
        const row = rows[i];
        const { index, subRows } = row;
        values[i] = isCompared ? cellOf(row, firstColumn) : undefined;
        if (index < lastIndex) this.isInIndexOrder = false;
        lastIndex = index;
        if (!subRows?.length) continue;
        for (const subRow of subRows) rows.push(subRow);
        this.subLists.set(i, bounds.push(rows.length) - 2);
      }
    }
  }

  get isFlat(): boolean {
    return this.subLists.size === 0;
  }

  listOfEachRow(): Uint32Array {
    const { bounds } = this;
    const lists = new Uint32Array(this.rows.length);
    for (let list = 1; list + 1 < bounds.length; list++)
      lists.fill(list, bounds[list], bounds[list + 1]);
    return lists;
  }

  /** `order` must keep each list in its place. */
  arranged(
    order: ArrayLike<number>,
    { withSubRows, copiesAll }: Copying<Row>,
    rowsById: Record<string, Row>,
  ): RowModel<Row> {
    const { rows, bounds, subLists } = this;
    const flatRows = new Array<Row>(rows.length);
    let placed = 0;
    let moves = 0;
    function arrange(list: number): Row[] {
      const sorted = [];
      for (let i = bounds[list]; i < bounds[list + 1]; i++) {
        let row = rows[order[i]];
        if (order[i] !== i) moves++;
        const [place, movesBefore, subList] = [placed++, moves, subLists.get(order[i])];
        const subRows = subList === undefined ? undefined : arrange(subList);
        if (copiesAll || moves > movesBefore)
          row = withSubRows(row, subRows ?? (row.subRows as Row[]));
        sorted.push((flatRows[place] = row));
      }
      return sorted;
    }
    return { rows: arrange(0), flatRows, rowsById };
  }
}
