import type { Row } from '../data/parse-rows.js';
import type { SortKey } from '../selection.js';
import { type Cell, cellOf } from './cells.js';

/** Widths come from the first rows of the data, so columns stay put while the table scrolls. */
const SAMPLE_ROWS = 100;
const MAX_CHARACTERS = 18;

export interface Header {
  readonly field: string;
  readonly kind: Cell['kind'];
  readonly style: { readonly width: string };
  readonly sort: 'none' | 'ascending' | 'descending';
  readonly mark: string;
}

export function headerOf(field: string, rows: readonly Row[], keys: readonly SortKey[]): Header {
  const sample = rows.slice(0, SAMPLE_ROWS).map((row) => cellOf(row, field));
  const kind = sample.some((cell) => cell.kind === 'text') ? 'text' : 'number';
  const longest = Math.max(field.length + 2, 6, ...sample.map(({ text }) => text.length));
  const style = { width: `${Math.min(longest, MAX_CHARACTERS) + 2}ch` };

  const place = keys.findIndex((key) => key.field === field);
  if (place < 0) return { field, kind, style, sort: 'none', mark: '' };
  const { descending } = keys[place];
  const mark = (descending ? '↓' : '↑') + (keys.length > 1 ? String(place + 1) : '');
  return { field, kind, style, sort: descending ? 'descending' : 'ascending', mark };
}
