import { isRow } from './data/table.js';

/** `JSON.stringify` for parsed JSON, but with bigints as their digits. */
export function toJson(value: unknown): string {
  if (typeof value === 'bigint' || typeof value === 'number') return String(value);
  if (Array.isArray(value)) return `[${value.map(toJson).join(',')}]`;
  if (!isRow(value)) return JSON.stringify(value);
  const fields = Object.entries(value).map(([name, field]) => `${toJson(name)}:${toJson(field)}`);
  return `{${fields.join(',')}}`;
}
