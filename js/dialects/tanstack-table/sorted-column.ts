import type { RowTree, TableRow } from './row-tree.js';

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

export interface ColumnOrder {
  readonly descending: boolean;
  readonly sortUndefined: unknown;
}

/** The same, once it has met the rows. */
export interface ReadyColumn<Row> extends ColumnOrder {
  readonly id: string;
  readonly sortFn: SortFn<Row>;
  readonly valueAt: (row: number) => unknown;
}

export function isKnownPlace(sortUndefined: unknown): boolean {
  return !sortUndefined || [1, -1, 'first', 'last'].includes(sortUndefined as string);
}

/** An accessor may warn or throw, so a later column is read only where the table would read it. */
export function readyColumn<Row extends TableRow<Row>>(
  { rows, firstValues, isFlat }: RowTree<Row>,
  { id, desc, settings, sortFn }: SortedColumn<Row>,
  isFirst: boolean,
): ReadyColumn<Row> {
  const at = (row: number): unknown => (isFirst ? firstValues[row] : rows[row].getValue(id));
  const values = isFirst ? firstValues : { length: rows.length, at };
  return {
    id,
    sortFn: typeof sortFn === 'function' ? sortFn : sortFn.choose(isFlat ? values : undefined),
    valueAt: at,
    descending: Boolean(desc) !== Boolean(settings.invertSorting),
    sortUndefined: settings.sortUndefined,
  };
}
