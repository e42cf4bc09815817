import Papa from 'papaparse';
import type { Assumptions } from '../assumptions.js';
import type { Progress } from '../progress.js';
import { type Delimiter, DELIMITERS, findDelimiter, firstRecords } from './find-delimiter.js';
import { isProse } from './is-prose.js';

/** A spreadsheet's row: trimmed cells. */
export type CsvRecord = readonly string[];

/** Excel's way to name the delimiter. */
const SEPARATOR_LINE = /^"?sep=(.)"?(?=\n)/i;

class QuoteError extends Error {}

/** In `a, "b, c"` the space belongs to the delimiter, or the quotes would not count. */
function withItsSpace(text: string, delimiter: Delimiter): string {
  const spaced = `${delimiter} `;
  if (delimiter === '\t' || !text.includes(`${spaced}"`)) return delimiter;
  const lengths = firstRecords(text, delimiter).map(({ length }) => length);
  const header = lengths.findIndex((length) => length > 1);
  return firstRecords(text, spaced).at(header)?.length === lengths[header] ? spaced : delimiter;
}

function parse(
  text: string,
  delimiter: string,
  hasQuotes: boolean,
  progress: Progress,
): CsvRecord[] {
  const records: CsvRecord[] = [];
  let start = 0;
  Papa.parse(text, {
    delimiter,
    newline: '\n',
    ...(!hasQuotes && { fastMode: true }),
    step({ data, errors, meta }) {
      // Going on would join this row with those that follow.
      if (errors.length > 0) {
        const line = text.slice(0, start).split('\n').length;
        throw new QuoteError(`Line ${line} has a quoted cell that does not end properly.`);
      }
      records.push(data.map((cell) => cell.trim()));
      start = meta.cursor;
      progress(start / text.length);
    },
  });
  return records;
}

export function splitRecords(
  original: string,
  assumptions: Assumptions,
  progress: Progress,
): { records: CsvRecord[]; delimiter: Delimiter } {
  // Papa Parse knows one kind of line end, and a file that was edited on two systems has both.
  const whole = original.replace(/\r\n?/g, '\n');
  const named = SEPARATOR_LINE.exec(whole)?.[1];
  const text = whole.replace(SEPARATOR_LINE, '');
  const guess = DELIMITERS.find(([value]) => value === named)?.[0] ?? findDelimiter(text);
  if (isProse(text, guess))
    throw new Error('It seems to be prose, not a table. Use CSV, TSV, JSON or JSON Lines.');
  const delimiter = assumptions.ask(
    { id: 'delimiter', label: 'Cells are separated by', options: DELIMITERS },
    guess,
  );
  try {
    return { records: parse(text, withItsSpace(text, delimiter), true, progress), delimiter };
  } catch (cause) {
    if (!(cause instanceof QuoteError)) throw cause;
    // Databases write TSV with no quoting at all.
    if (delimiter !== '\t') {
      throw new Error(`${cause.message} A quote inside such a cell must be doubled.`, { cause });
    }
    assumptions.mention(`${cause.message} So all quotes are taken for ordinary text.`);
    return { records: parse(text, delimiter, false, progress), delimiter };
  }
}
