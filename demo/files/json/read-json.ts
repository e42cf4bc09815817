import type { Table } from '../../data/table.js';
import type { Assumptions } from '../assumptions.js';
import { chooseReadings } from '../columns/choose-readings.js';
import { LINE_BREAK } from '../decode-text.js';
import { partOf, type Progress } from '../progress.js';
import { findColumns } from './find-columns.js';
import { asRow, findRows } from './find-rows.js';
import { parseExactly } from './parse-exactly.js';

/** A whole object on the first line, with more below it. */
function isJsonLines(text: string): boolean {
  const content = text.trim();
  const end = content.search(LINE_BREAK);
  if (end < 0 || !content.startsWith('{')) return false;
  try {
    JSON.parse(content.slice(0, end));
    return true;
  } catch {
    return false;
  }
}

function readLines(text: string, progress: Progress): Omit<Table, 'columns'> {
  const rows = text.split(LINE_BREAK).flatMap((line, i, { length }) => {
    progress(i / length);
    if (line.trim() === '') return [];
    // Files that were joined together have byte-order marks in the middle.
    return [asRow(parseExactly(line.replace(/^\ufeff/, ''), i + 1), `Line ${i + 1}`)];
  });
  return { rows, origin: 'the parsed lines of the file' };
}

export function readJson(
  text: string,
  isNamedJsonLines: boolean,
  assumptions: Assumptions,
  progress: Progress,
): Table {
  const parsing = partOf(progress, 0, 0.5);
  const found = isJsonLines(text)
    ? readLines(text, parsing)
    : findRows(
        parseExactly(text.replace(/^\ufeff/, ''), 1, parsing),
        isNamedJsonLines,
        assumptions,
      );
  parsing(1);
  const drafts = findColumns(found.rows, assumptions);
  if (drafts.length === 0) throw new Error('It has no rows with fields.');
  return {
    ...found,
    columns: chooseReadings(drafts, false, assumptions, partOf(progress, 0.6, 1)),
  };
}
