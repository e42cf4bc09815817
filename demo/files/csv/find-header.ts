import { PLACEHOLDER } from '../columns/unreadable.js';
import type { CsvRecord } from './split-records.js';

/** How far down a header is looked for, in records. */
export const HEADER_RANGE = 30;
const SAMPLE_RECORDS = 200;
const TITLE_CELLS = 2;

/** A number or a date, in any notation. */
const VALUE = /^\P{L}*\d(?:\P{L}|[TZe])*$/u;
/** These also serve as the names of columns. */
const PERIOD = /^(?:(?:19|20)\d\d|\d+[/-]\d+(?:[/-]\d+)?)$/;
/** As in “Exported:” or “March 2031”. */
const DATED = /:$|\bQ?\d/;
const BRACKETED = /^[([].*[)\]]$/;

const isBlank = (cell: string): boolean => cell === '' || PLACEHOLDER.test(cell);
export const filledCells = (record: CsvRecord): number => record.filter(Boolean).length;
export const extentOf = (record: CsvRecord): number => record.findLastIndex(Boolean) + 1;

/** The width of the table, and the columns that hold numbers or dates. */
function shapeOf(sample: readonly CsvRecord[]): { width: number; typed: number[] } {
  // The later half is data, whatever stands above the table.
  const filled = sample.filter((record) => filledCells(record) > 0);
  const body = filled.slice(filled.length >> 1);
  const width = body.map(extentOf).sort((a, b) => a - b)[body.length >> 1] ?? 0;
  const typed = Array.from({ length: width }, (_, column) => column).filter((column) => {
    const cells = body.map((record) => record[column]).filter(Boolean);
    return cells.filter((cell) => VALUE.test(cell)).length * 2 > cells.length;
  });
  return { width, typed };
}

/** The first record has no value, and words only above numbers or in brackets. */
export function startsWithUnits(body: readonly CsvRecord[]): boolean {
  const { typed } = shapeOf(body.slice(1, SAMPLE_RECORDS));
  const isUnit = (cell: string, column: number): boolean =>
    !isBlank(cell) && !VALUE.test(cell) && (typed.includes(column) || BRACKETED.test(cell));
  return (
    typed.some((column) => isUnit(body[0].at(column) ?? '', column)) &&
    body[0].every((cell, column) => isBlank(cell) || isUnit(cell, column))
  );
}

/** Two cells can be as wide as a narrow table, so what follows them must tell a title from a header. */
function headerBelowTitle(sample: readonly CsvRecord[], first: number, width: number): number {
  const title = sample[first];
  if (filledCells(title) > TITLE_CELLS) return -1;
  const next = sample.findIndex((record, i) => i > first && extentOf(record) >= width);
  const body = sample.slice(next + 1).filter((record) => filledCells(record) > 0);
  if (next < 0 || next >= HEADER_RANGE || body.length === 0) return -1;
  const names = sample[next].slice(0, width);
  const isName = (cell: string, column: number): boolean =>
    !isBlank(cell) &&
    !BRACKETED.test(cell) &&
    (PERIOD.test(cell) || !/^\P{L}*\d/u.test(cell)) &&
    body.every((record) => record[column] !== cell);
  if (!names.every(isName)) return -1;
  if (extentOf(title) < width) return next;

  const isAboveDigits = names.some(
    (cell, column) => !/\d/.test(cell) && body.every((record) => /\d/.test(record[column])),
  );
  const isApart = filledCells(sample[next - 1]) === 0;
  const isDated = title.some((cell) => DATED.test(cell));
  const isPhrase = title.some((cell) => cell.includes(' '));
  return (isAboveDigits ? isApart || isDated || isPhrase : isApart && isDated) ? next : -1;
}

/** The index of the record that names the columns, or -1 if the data starts at once. */
export function findHeader(records: readonly CsvRecord[]): number {
  const sample = records.slice(0, SAMPLE_RECORDS);
  const { width, typed } = shapeOf(sample);
  const typedCells = (record: CsvRecord): string[] =>
    typed.map((column) => record[column]).filter((cell) => cell && !PLACEHOLDER.test(cell));
  const isData = (record: CsvRecord): boolean => {
    const cells = typedCells(record);
    return cells.every((cell) => VALUE.test(cell)) && cells.some((cell) => !PERIOD.test(cell));
  };
  // A title fills a cell or two at the left. A header may leave its first cell empty.
  const isWide = (record: CsvRecord): boolean =>
    filledCells(record) * 2 > width || (record[0] === '' && extentOf(record) >= width);

  const first = sample.slice(0, HEADER_RANGE).findIndex(isWide);
  if (first < 0) return records.findIndex((record) => filledCells(record) > 0);

  // Details of an export, or names for groups of columns, fill fewer cells than the header below.
  let fullest = filledCells(sample[first]);
  for (let i = first + 1; i < Math.min(sample.length - 1, HEADER_RANGE); i++) {
    const record = sample[i];
    const hasValues = record.some((cell) => VALUE.test(cell) && !PERIOD.test(cell));
    const standsOut =
      typedCells(record).some((cell) => !VALUE.test(cell)) ||
      (filledCells(sample[i - 1]) === 0 && extentOf(record) > extentOf(sample[first]));
    if (filledCells(record) > fullest && standsOut && !hasValues) return i;
    fullest = Math.max(fullest, filledCells(record));
  }

  const belowTitle = headerBelowTitle(sample, first, width);
  if (belowTitle >= 0) return belowTitle;
  if (!isData(sample[first])) return first;
  // So the header, if there is one, has most of its names empty.
  return first > 0 && filledCells(sample[first - 1]) > 0 ? first - 1 : -1;
}
