import type { ReadingName } from '../files/columns/readings.js';

export type Row = Readonly<Record<string, unknown>>;

export interface Column {
  /** Unique in its table. */
  readonly name: string;
  readonly path: readonly string[];
  readonly reading: ReadingName;
  /** Its texts that are empty or all spaces. They are missing. */
  readonly blanks: readonly string[];
  /** It holds Extended JSON in more than one form, so no path leads to all of its values. */
  readonly isWrapped?: boolean;
  /** `JSON.parse` would round some of its integers. */
  readonly hasBigInts?: boolean;
}

/** The rows are as a parser gives them, so that a snippet can be run on the visitor's own. */
export interface Table {
  readonly rows: readonly Row[];
  readonly columns: readonly Column[];
  /** How the snippets' `rows` come from the file. */
  readonly origin?: string;
  /** AngularTS's ng-repeat tells rows apart by `id`, and refuses such a table. */
  readonly repeatsIds?: boolean;
}

export function isRow(value: unknown): value is Row {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function valueAt(row: Row, path: readonly string[]): unknown {
  let value: unknown = row;
  for (const name of path) {
    if (value === null || value === undefined || !Object.hasOwn(value, name)) return undefined;
    value = (value as Row)[name];
  }
  return value;
}

/** An assignment to `__proto__` would lose the value. */
export function setField(holder: Record<string, unknown>, name: string, value: unknown): void {
  if (name !== '__proto__') holder[name] = value;
  else Object.defineProperty(holder, name, { value, enumerable: true, configurable: true });
}

/** The table of rows that are flat and all alike. */
export function plainTable(rows: readonly Row[]): Table {
  const columns = Object.keys(rows[0]).map((name): Column => ({
    name,
    path: [name],
    reading: 'plain',
    blanks: [],
  }));
  return { rows, columns };
}
