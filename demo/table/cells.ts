import type { Row } from '../data/parse-rows.js';

const MAX_CELL_LENGTH = 200;

export interface Cell {
  readonly text: string;
  readonly kind: 'missing' | 'number' | 'text';
}

export function cellOf(row: Row, field: string): Cell {
  const value = Object.hasOwn(row, field) ? row[field] : undefined;
  if (value === undefined || value === null)
    return { text: value === null ? 'null' : '—', kind: 'missing' };
  if (typeof value === 'number') return { text: String(value), kind: 'number' };
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  return {
    text: text.length > MAX_CELL_LENGTH ? `${text.slice(0, MAX_CELL_LENGTH)}…` : text,
    kind: 'text',
  };
}
