import { setField, type Row, type Table } from '../../data/table.js';
import { formatCount, quote, shorten } from '../../format.js';
import type { Assumptions } from '../assumptions.js';
import { chooseReadings } from '../columns/choose-readings.js';
import { firstColumns, uniqueNames } from '../columns/names.js';
import { partOf, type Progress } from '../progress.js';
import { dataRecords } from './data-records.js';
import { extentOf, filledCells, findHeader, HEADER_RANGE } from './find-header.js';
import { type CsvRecord, splitRecords } from './split-records.js';

const isFilled = (record: CsvRecord): boolean => record.some(Boolean);

function chooseHeader(records: readonly CsvRecord[], assumptions: Assumptions): number {
  const guess = findHeader(records);
  const options = records
    .slice(0, Math.max(HEADER_RANGE, guess + 1))
    .map(
      (record, i) =>
        [String(i), `row ${i + 1}: ${shorten(record.filter(Boolean).join(', '))}`] as const,
    )
    .filter((_, i) => filledCells(records[i]) > 0);
  const chosen = assumptions.ask(
    { id: 'header', label: 'The names are in', options: [...options, ['-1', 'no row']] },
    String(guess),
    (header) => {
      if (header === '-1') return 'The first row is taken for data.';
      const above = records.slice(0, Number(header)).filter(isFilled).length;
      return above > 0 ? `That leaves out ${formatCount(above, 'row')} above it.` : '';
    },
  );
  return Number(chosen);
}

/** A column needs a name or a cell, so a delimiter at the end of each row adds none. */
function usedColumns(header: CsvRecord, body: readonly CsvRecord[]): number[] {
  const width = body.reduce((most, record) => Math.max(most, extentOf(record)), extentOf(header));
  return Array.from({ length: width }, (_, place) => place).filter(
    (place) => header[place] || body.some((record) => record[place]),
  );
}

export function readCsv(text: string, assumptions: Assumptions, progress: Progress): Table {
  const { records, delimiter } = splitRecords(text, assumptions, partOf(progress, 0, 0.3));
  if (!records.some(isFilled)) throw new Error('It has no cells with anything in them.');
  const headerIndex = chooseHeader(records, assumptions);
  const header = headerIndex < 0 ? [] : records[headerIndex];
  const body = dataRecords(records.slice(headerIndex + 1).filter(isFilled), assumptions);
  if (body.length === 0) {
    throw new Error(`It has no rows below its header, ${quote(header.join(delimiter))}.`);
  }

  const places = firstColumns(usedColumns(header, body), assumptions);
  const names = uniqueNames(places.map((place) => header[place] || `column ${place + 1}`));
  const lastNamed = headerIndex < 0 ? Infinity : header.length;
  const longer = body.filter((record) => extentOf(record) > lastNamed);
  if (longer.length > 0) {
    assumptions.mention(
      `The header has fewer cells than ${formatCount(longer.length, 'row')}, such as ${quote(longer[0].join(delimiter))}.`,
    );
  }

  const rows = body.map((record): Row => {
    const row = {};
    places.forEach((place, i) => setField(row, names[i], record.at(place) ?? ''));
    return row;
  });
  const drafts = places.map((place, i) => ({
    name: names[i],
    path: [names[i]],
    blanks: body.some((record) => !record[place]) ? [''] : [],
    cells: () => body.map((record) => record[place]).filter(Boolean),
  }));
  return {
    rows,
    columns: chooseReadings(drafts, delimiter === ';', assumptions, partOf(progress, 0.4, 1)),
    origin: 'an object for each row of the file, with its cells as trimmed text',
  };
}
