import type { Row, Table } from '../data/table.js';
import { type Assumption, Assumptions, type Choices } from './assumptions.js';
import { readCsv } from './csv/read-csv.js';
import { decodeText, startOfText } from './decode-text.js';
import { readJson } from './json/read-json.js';
import type { Progress } from './progress.js';

export interface FileSource {
  readonly kind: 'file';
  /** Empty for pasted text. */
  readonly name: string;
  readonly bytes: ArrayBuffer;
  readonly choices: Choices;
}

export interface FileTable extends Table {
  readonly assumptions: readonly Assumption[];
}

const OPENING_FENCE = /^\s*```\w*[ \t]*(?=[\r\n])/;
/** `[id],[name]` is a header, and `[1,2]` is JSON. */
const JSON_START = /^\s*(?:\{|\[\s*(?:[[\]{"\d-]|null|true|false|$)|\/[/*])/;
const JSON_ROWS_START = /^\s*(?:\[\s*)?\{\s*"/;

/** The content decides, since names often mislead. A table's name only makes it harder to be JSON. */
function isJson(start: string, name: string): boolean {
  return (/\.[ct]sv$/i.test(name) ? JSON_ROWS_START : JSON_START).test(start);
}

/** Text that was copied from a chat or a README. The first line stays, so lines keep their numbers. */
function withoutFence(text: string): string {
  if (!OPENING_FENCE.test(text)) return text;
  return text.replace(OPENING_FENCE, '').trimEnd().replace(/```$/, '');
}

function repeatsIds(rows: readonly Row[]): boolean {
  const ids = rows.map(({ id }) => id).filter((id) => id !== undefined && id !== null);
  return new Set(ids).size < ids.length;
}

/** Reads CSV, TSV, JSON or JSON Lines. */
export function readTable(source: FileSource, progress: Progress = () => undefined): FileTable {
  const bytes = new Uint8Array(source.bytes);
  const assumptions = new Assumptions(source.choices);
  const mustBeUnicode = isJson(withoutFence(startOfText(bytes)), source.name);
  const text = withoutFence(decodeText(bytes, mustBeUnicode ? undefined : assumptions));
  if (!/\S/.test(text)) throw new Error('It is empty.');

  const table = isJson(text, source.name)
    ? readJson(text, /\.(?:jsonl|ndjson)$/i.test(source.name), assumptions, progress)
    : readCsv(text, assumptions, progress);
  return { ...table, repeatsIds: repeatsIds(table.rows), assumptions: assumptions.list };
}
