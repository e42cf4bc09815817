import { LINE_BREAK } from './decode-text.js';
import { parseJson } from './parse-json.js';

export type Row = Readonly<Record<string, unknown>>;

export function isRow(value: unknown): value is Row {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function asRow(value: unknown, place: string): Row {
  if (isRow(value)) return value;
  const kind = value === null ? 'null' : Array.isArray(value) ? 'an array' : `a ${typeof value}`;
  throw new Error(`${place} is ${kind}, but each row must be an object.`);
}

function rowsIn(document: unknown): Row[] {
  if (Array.isArray(document)) return document.map((item, i) => asRow(item, `Item ${i + 1}`));
  const object = asRow(document, 'The data');
  const names = Object.keys(object);
  const lists = names.filter((name) => Array.isArray(object[name]) && object[name].some(isRow));
  if (lists.length > 1) {
    throw new Error(`It has several lists of rows (${lists.join(', ')}). Keep only one.`);
  }
  if (lists.length === 1) return rowsIn(object[lists[0]]);
  const only = names.length === 1 ? object[names[0]] : undefined;
  return isRow(only) || Array.isArray(only) ? rowsIn(only) : [object];
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Reads JSON Lines, a JSON array of objects, or an object that wraps one such array. */
export function parseRows(text: string): Row[] {
  // Files that were joined together have byte-order marks in the middle.
  const lines = text
    .split(LINE_BREAK)
    .map((line, i) => ({ content: line.replace(/^\ufeff/, ''), number: i + 1 }))
    .filter(({ content }) => content.trim() !== '');
  if (lines.length === 0) throw new Error('It is empty.');
  if (
    lines.length === 1 ||
    !lines[0].content.trimStart().startsWith('{') ||
    !isJson(lines[0].content)
  ) {
    return rowsIn(parseJson(text.replace(/^\ufeff/, '')));
  }
  return lines.map(({ content, number }) => asRow(parseJson(content, number), `Line ${number}`));
}
