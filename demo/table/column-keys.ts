import type { Column, Table } from '../data/table.js';
import type { SortKey } from '../grid/sort-keys.js';

export interface ColumnKey extends Column {
  readonly descending: boolean;
}

const PLAIN_NAME = /^(?!(?:this|true|false|null|undefined|constructor)$)[a-z]\w*$/i;

export function columnKeysOf({ columns }: Table, keys: readonly SortKey[]): ColumnKey[] {
  return keys.flatMap(({ column, descending }) =>
    columns.filter(({ name }) => name === column).map((found) => ({ ...found, descending })),
  );
}

export const isPlainName = (name: string): boolean => PLAIN_NAME.test(name);

/** A string as both JavaScript and Angular read it. */
export function literalOf(text: string, quote: '"' | "'" = "'"): string {
  const escaped = text
    .replace(/["'\\]/g, (found) => (found === quote || found === '\\' ? `\\${found}` : found))
    .replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu, unicodeEscape);
  return quote + escaped + quote;
}

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** The key as an orderBy expression. A quoted name is a constant, which orderBy takes literally. */
export function expressionOf({ path, descending }: ColumnKey): string {
  const sign = descending ? '-' : '';
  if (path.length === 1 && !isPlainName(path[0])) return sign + literalOf(path[0], '"');
  const steps = path.map((name) => (isPlainName(name) ? `.${name}` : `[${literalOf(name, '"')}]`));
  return sign + `this${steps.join('')}`.replace(/^this\./, '');
}

/** orderBy takes cells as they are, and would find an inherited `toString` where a row has none. */
export function suitsOrderBy({ path, reading, blanks, isWrapped }: Column): boolean {
  const isReachable = path.every((name) => name !== '' && !(name in Object.prototype));
  return reading === 'plain' && blanks.length === 0 && !isWrapped && isReachable;
}
