import Papa from 'papaparse';

/** In order of preference: a comma is the likeliest to be part of a cell. */
export const DELIMITERS = [
  ['\t', 'tabs'],
  [';', 'semicolons'],
  [',', 'commas'],
  ['|', 'bars'],
] as const;

export type Delimiter = (typeof DELIMITERS)[number][0];

const SAMPLE_LENGTH = 200_000;
const SAMPLE_RECORDS = 100;
/** One column, under a name, of numbers with a decimal comma. */
const ONE_COLUMN = /^[^,\n]+(?:\n+[+-]?\d[\d. ]*(?:,\d+)?)+\n*$/;

export function firstRecords(text: string, delimiter: string): string[][] {
  const options = { delimiter, newline: '\n', preview: SAMPLE_RECORDS };
  return Papa.parse(text.slice(0, SAMPLE_LENGTH), options).data;
}

/** How many records the delimiter splits, and as a fraction how many of them into equal parts. */
function fit(text: string, delimiter: Delimiter): number {
  const counts = new Map<number, number>();
  const split = firstRecords(text, delimiter).filter(({ length }) => length > 1);
  for (const { length } of split) counts.set(length, (counts.get(length) ?? 0) + 1);
  return split.length + Math.max(0, ...counts.values()) / (SAMPLE_RECORDS + 1);
}

/** Papa Parse's own guess goes by the first ten rows, and a title or decimal commas mislead it. */
export function findDelimiter(text: string): Delimiter {
  const lines = text.slice(0, SAMPLE_LENGTH).split('\n', SAMPLE_RECORDS);
  if (ONE_COLUMN.test(lines.join('\n'))) return ';';
  const fits = DELIMITERS.map(([delimiter]) => fit(text, delimiter));
  const best = Math.max(...fits);
  const filledLines = lines.filter((line) => line.trim() !== '').length;
  // In a single column, an occasional comma is part of its cell.
  const isSingle = best * 4 < filledLines;
  return DELIMITERS[fits.indexOf(isSingle && fits.includes(0) ? 0 : best)][0];
}
