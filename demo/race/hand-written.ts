import type { Row } from '../data/parse-rows.js';
import type { SortKey } from '../selection.js';

const TYPE_ORDER = ['boolean', 'number', 'object', 'string', 'null', 'undefined'];

type Compare = (a: number, b: number) => number;

function comparatorFor(rows: readonly Row[], { field, descending }: SortKey): Compare {
  const types = new Uint8Array(rows.length);
  const values = rows.map((row, index) => {
    const value = Array.isArray(row[field]) ? String(row[field]) : row[field];
    types[index] = TYPE_ORDER.indexOf(value === null ? 'null' : typeof value);
    if (typeof value === 'string') return value.toLowerCase();
    if (typeof value === 'number' || typeof value === 'boolean') return Number(value);
    return value ? index : 0;
  });
  const sign = descending ? -1 : 1;
  return (a, b) =>
    sign * (types[a] - types[b] || (values[a] < values[b] ? -1 : values[a] > values[b] ? 1 : 0));
}

/** orderBy's order for JSON, as a careful programmer would write it: each key is prepared once. */
export function sortByHand(rows: readonly Row[], keys: readonly SortKey[]): Row[] {
  const compare = keys
    .map((key) => comparatorFor(rows, key))
    .reduceRight((later, first) => (a, b) => first(a, b) || later(a, b));
  return rows
    .map((_, index) => index)
    .sort(compare)
    .map((index) => rows[index]);
}
