import type { Compare } from '../../engine/collation/rank-by-comparator.js';
import { cellOf } from './hand-over.js';
import type { RowTree, TableRow } from './row-tree.js';

const PLACES: readonly unknown[] = [1, -1, 'first', 'last'];

export type SortFn<Row> = (a: Row, b: Row, columnId: string) => number;

export type ColumnValues = Pick<readonly unknown[], 'length' | 'at'>;

/** A choice that depends on a column's values. It gets them only if they are those of a flat list of rows. */
export interface Choice<Row> {
  readonly choose: (values: ColumnValues | undefined) => SortFn<Row>;
}

/** One entry of the sorting state, with its column's settings. */
export interface SortedColumn<Row> {
  readonly id: string;
  readonly desc: unknown;
  readonly settings: { readonly invertSorting?: unknown; readonly sortUndefined?: unknown };
  readonly sortFn: SortFn<Row> | Choice<Row>;
}

/** The same, once it has met the rows. */
export interface ReadyColumn<Row> {
  readonly rows: readonly Row[];
  readonly id: string;
  readonly sortFn: SortFn<Row>;
  readonly valueAt: (row: number) => unknown;
  /** The same, where they have all been read. */
  readonly values: readonly unknown[] | undefined;
  readonly descending: boolean;
  readonly sortUndefined: unknown;
}

/** Version 8 has no function for a misspelt name, and fails only if it comes to compare by that column. */
export function isUnderstood<Row>({ settings, sortFn }: SortedColumn<Row>): boolean {
  const { sortUndefined } = settings;
  return Boolean(sortFn) && (!sortUndefined || PLACES.includes(sortUndefined));
}

/** An accessor may warn or throw, so a later column is read only where the table would read it. */
export function readyColumn<Row extends TableRow<Row>>(
  { rows, firstValues, isFlat }: RowTree<Row>,
  { id, desc, settings, sortFn }: SortedColumn<Row>,
  isFirst: boolean,
): ReadyColumn<Row> {
  const at = (row: number): unknown => (isFirst ? firstValues[row] : cellOf(rows[row], id));
  const values = isFirst ? firstValues : { length: rows.length, at };
  return {
    rows,
    id,
    sortFn: typeof sortFn === 'function' ? sortFn : sortFn.choose(isFlat ? values : undefined),
    valueAt: at,
    values: isFirst ? firstValues : undefined,
    descending: Boolean(desc) !== Boolean(settings.invertSorting),
    sortUndefined: settings.sortUndefined,
  };
}

/**
 * The table's comparison by one column, before its direction. Version 9 lets two undefined values tie.
 * Version 8 `comparesUndefined`: by the function, or if they are pinned by putting each before the other.
 */
export function rowComparison<Row>(
  { rows, id, sortFn, valueAt, descending, sortUndefined }: ReadyColumn<Row>,
  comparesUndefined: boolean,
): Compare<number> {
  const isPinned = typeof sortUndefined === 'string';
  const pinned = (sortUndefined === 'first') === descending ? 1 : -1;
  const apart = isPinned ? pinned : Number(sortUndefined);
  return (a, b) => {
    if (apart) {
      const isApart = valueAt(a) === undefined;
      if (isApart !== (valueAt(b) === undefined)) return isApart ? apart : -apart;
      if (isApart && !comparesUndefined) return 0;
      if (isApart && isPinned) return apart;
    }
    return sortFn(rows[a], rows[b], id);
  };
}
