import type { Row } from '../data/table.js';
import type { ColumnKey } from '../table/column-keys.js';

const TYPE_ORDER = [
  'bigint',
  'boolean',
  'function',
  'number',
  'object',
  'string',
  'null',
  'undefined',
];

type Compare = (a: number, b: number) => number;

function comparatorFor(rows: readonly Row[], { path, descending }: ColumnKey): Compare {
  const types = new Uint8Array(rows.length);
  const values = rows.map((row, index) => {
    let value = row[path[0]];
    for (let i = 1; i < path.length; i++) value = (value as Row | undefined)?.[path[i]];
    if (Array.isArray(value)) value = String(value);
    types[index] = TYPE_ORDER.indexOf(value === null ? 'null' : typeof value);
    if (typeof value === 'string') return value.toLowerCase();
    if (typeof value === 'number' || typeof value === 'boolean') return Number(value);
    if (typeof value === 'bigint') return value;
    return value && typeof value === 'object' ? index : 0;
  });
  const sign = descending ? -1 : 1;
  return (a, b) =>
    sign * (types[a] - types[b] || (values[a] < values[b] ? -1 : values[a] > values[b] ? 1 : 0));
}

/** orderBy's order for JSON, as a careful programmer would write it: each key is prepared once. */
export function sortByHand(rows: readonly Row[], keys: readonly ColumnKey[]): Row[] {
  const compare = keys
    .map((key) => comparatorFor(rows, key))
    .reduceRight((later, first) => (a, b) => first(a, b) || later(a, b));
  return rows
    .map((_, index) => index)
    .sort(compare)
    .map((index) => rows[index]);
}
