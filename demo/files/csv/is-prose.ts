import { type Delimiter, firstRecords } from './find-delimiter.js';

const SAMPLE_LENGTH = 20_000;
const MAX_NAME_WORDS = 4;
/** A table may have a few odd rows. */
const MIN_EVEN_SHARE = 0.9;
/** So many delimited lines in a row are a table, however long the text above it. */
const MIN_TABLE_LINES = 3;

/** A writer follows a comma with a space, a closing quote or a group of digits. A program does not. */
const DELIMITED = /\S\t|\S\|\S|[,;](?!["”’]?(?:\s|$)|\d{3}\b)/;
const MARKDOWN_ROW = /^\|.*\|$/;
const RUN_OF_WORDS = /(?:[\p{L}\p{M}'’]{1,30}[,;]? ){4}\p{L}|。/u;
const SENTENCE_END = /[\p{L}\p{M}][.!?]["”)]?(?:\s|$)|。/u;

const isName = (cell: string): boolean =>
  cell.trim().split(' ').length <= MAX_NAME_WORDS && !/[.!。]$/.test(cell);

/** Sentences can be cells too: under short names, in rows of one width with no gaps. */
function hasHeader(text: string, delimiter: Delimiter): boolean {
  const [names, ...rows] = firstRecords(text.trim(), delimiter);
  const even = rows.filter((row) => row.length === names.length && row.some(Boolean));
  return names.every(isName) && even.length >= rows.length * MIN_EVEN_SHARE;
}

/** Whether most of a text is sentences, which no delimiter lays out as a table. */
export function isProse(text: string, delimiter: Delimiter): boolean {
  const start = text.slice(0, SAMPLE_LENGTH);
  const lines = start.split('\n').filter((line) => !MARKDOWN_ROW.test(line));
  let run = 0;
  if (lines.some((line) => (run = DELIMITED.test(line) ? run + 1 : 0) >= MIN_TABLE_LINES))
    return false;
  const sentences = lines.filter((line) => !DELIMITED.test(line) && RUN_OF_WORDS.test(line));
  return (
    sentences.join('').length * 2 > lines.join('').length &&
    sentences.some((line) => SENTENCE_END.test(line)) &&
    !hasHeader(start, delimiter)
  );
}
