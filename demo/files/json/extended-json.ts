import { isRow, type Row } from '../../data/table.js';
import type { ReadingName } from '../columns/readings.js';

/** MongoDB's wrappers around the values that JSON lacks, and how their content is ordered. */
export const WRAPPERS = new Map<string, ReadingName>([
  ['$date', 'isoDate'],
  ['$oid', 'objectId'],
  ['$numberDecimal', 'number'],
  ['$numberDouble', 'number'],
  ['$numberInt', 'number'],
  ['$numberLong', 'number'],
]);

export function wrapperOf(value: Row): string | undefined {
  for (const name in value) {
    return WRAPPERS.has(name) && Object.keys(value).length === 1 ? name : undefined;
  }
  return undefined;
}

/** `as` reads only digits. */
const INFINITY = /^-?Infinity$/;

/** A date is ISO text, or else milliseconds, which may have a wrapper of their own. */
export function unwrap(value: unknown): unknown {
  const wrapper = isRow(value) ? wrapperOf(value) : undefined;
  if (wrapper === undefined) return value;
  const content = (value as Row)[wrapper];
  if (isRow(content)) return Number(content.$numberLong);
  return INFINITY.test(String(content)) ? Number(content) : content;
}

/** `unwrap`, for snippets. */
export const UNWRAP_SOURCE = `const unwrap = (value) => {
  const content = ${[...WRAPPERS.keys()].map((name) => `value?.${name}`).join('\n    ?? ')};
  if (content?.$numberLong) return Number(content.$numberLong);
  if (${String(INFINITY)}.test(content)) return Number(content);
  return content ?? value;
};`;
