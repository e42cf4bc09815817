import { type Column, type Row, type Table, valueAt } from '../data/table.js';
import { READINGS } from '../files/columns/readings.js';
import { unwrap } from '../files/json/extended-json.js';
import { shorten } from '../format.js';
import type { Cell, GridColumn } from '../grid/grid.js';
import { toJson } from '../to-json.js';

const MAX_CELL_LENGTH = 200;
const SAMPLE_ROWS = 100;

/** Extended JSON writes a date before 1970, or any date in its canonical form, as milliseconds. */
function dateOf(value: unknown, { reading, isWrapped, path }: Column): string | null {
  const holdsDates = reading === 'isoDate' && (isWrapped === true || path.at(-1) === '$date');
  return holdsDates && typeof value === 'number' ? new Date(value).toJSON() : null;
}

export function cellOf(row: Row, column: Column): Cell {
  const found = valueAt(row, column.path);
  const value = column.isWrapped ? unwrap(found) : found;
  if (value === null) return { text: 'null', kind: 'missing' };
  if (value === undefined || column.blanks.includes(value as string))
    return { text: '—', kind: 'missing' };
  const date = dateOf(value, column);
  if (date) return { text: date, kind: 'text' };
  if (typeof value === 'number' || typeof value === 'bigint')
    return { text: String(value), kind: 'number' };
  const text = typeof value === 'string' ? value : toJson(value);
  const kind = READINGS[column.reading].isNumeric ? 'number' : 'text';
  return { text: shorten(text, MAX_CELL_LENGTH), kind };
}

export function gridColumnsOf({ rows, columns }: Table): GridColumn[] {
  const step = Math.ceil(rows.length / SAMPLE_ROWS);
  const sample = Array.from({ length: Math.ceil(rows.length / step) }, (_, i) => rows[i * step]);
  return columns.map((column) => {
    const cells = sample.map((row) => cellOf(row, column));
    return {
      name: column.name,
      isNumeric:
        cells.some(({ kind }) => kind === 'number') && cells.every(({ kind }) => kind !== 'text'),
      characters: Math.max(...cells.map(({ text }) => text.length)),
    };
  });
}
