import { isRow, type Row, type Table } from '../../data/table.js';
import { formatCount, shorten } from '../../format.js';
import type { Assumptions } from '../assumptions.js';
import { uniqueNames } from '../columns/names.js';
import { wrapperOf } from './extended-json.js';

const MAX_DEPTH = 8;
const MAX_PLACES = 50;
const SAMPLE_SIZE = 50;

/** A list of rows, or an object that has them under their ids. */
interface Place {
  readonly path: readonly string[];
  readonly holder: Row | unknown[];
  readonly size: number;
}

export function asRow(value: unknown, place: string): Row {
  if (isRow(value)) return value;
  const type = typeof value === 'bigint' ? 'number' : typeof value;
  const kind = value === null ? 'null' : Array.isArray(value) ? 'an array' : `a ${type}`;
  throw new Error(`${place} is ${kind}, but each row must be an object.`);
}

const isRecord = (value: unknown): value is Row => isRow(value) && !wrapperOf(value);

/** Most of them have some field in common. */
function areAlike(members: readonly Row[]): boolean {
  const counts = new Map<string, number>();
  for (const name of members.flatMap(Object.keys)) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts.values()].some((count) => count > 1 && count * 2 > members.length);
}

/** Members under ids are rows, whatever lists they hold. Those under words may be whole replies. */
function areIds(names: readonly string[]): boolean {
  return names.length > SAMPLE_SIZE || names.every((name) => /\d/.test(name));
}

function* placesIn(holder: unknown, path: readonly string[]): Generator<Place> {
  if (Array.isArray(holder) && holder.some(isRecord)) yield { path, holder, size: holder.length };
  if (!isRecord(holder) || path.length === MAX_DEPTH) return;
  const names = Object.keys(holder);
  const members = Object.values(holder);
  if (members.every(isRecord) && areAlike(members.slice(0, SAMPLE_SIZE))) {
    yield { path, holder, size: names.length };
    if (areIds(names)) return;
  }
  for (const name of names) yield* placesIn(holder[name], [...path, name]);
}

const nameOf = ({ path }: Place): string => path.join('.') || 'the top level';

function hasFields({ holder }: Place): boolean {
  return Object.values(holder).some((row) => isRow(row) && Object.keys(row).length > 0);
}

function rowsAt(place: Place): Omit<Table, 'columns'> {
  const { holder, path } = place;
  const where = path.length > 0 ? `${nameOf(place)} in the parsed file` : 'the parsed file';
  if (Array.isArray(holder)) {
    const of = path.length > 0 ? ` of ${nameOf(place)}` : '';
    return { rows: holder.map((item, i) => asRow(item, `Item ${i + 1}${of}`)), origin: where };
  }
  const entries = Object.entries(holder) as [string, Row][];
  const fields = new Set(entries.flatMap(([, row]) => Object.keys(row)));
  const name = uniqueNames([...fields, 'key'])[fields.size];
  return {
    rows: entries.map(([key, row]) => ({ [name]: key, ...row })),
    origin: `the values of ${where}, each with its key as “${name}”`,
  };
}

/** The largest collection of objects in a document. `isOneRecord` says that its name promises none. */
export function findRows(
  document: unknown,
  isOneRecord: boolean,
  assumptions: Assumptions,
): Omit<Table, 'columns'> {
  if (Array.isArray(document)) return rowsAt({ path: [], holder: document, size: document.length });
  const whole = { rows: [asRow(document, 'The data')], origin: 'a list of the one parsed object' };

  const found = [...placesIn(document, [])];
  const places = found
    .filter(hasFields)
    .sort((a, b) => b.size - a.size)
    .slice(0, MAX_PLACES);
  if (places.length === 0 && found.length > 1) {
    const names = shorten(found.map(nameOf).join(', '));
    throw new Error(`It has several lists of rows (${names}), but none has fields.`);
  }
  if (places.length === 0) {
    assumptions.mention('It holds no list of objects, so the whole file is one row.');
    return whole;
  }

  const options = places.map((place, i) => {
    const keyed = Array.isArray(place.holder) ? '' : ', by key';
    const label = `${shorten(nameOf(place))} (${formatCount(place.size, 'row')}${keyed})`;
    return [String(i), label] as const;
  });
  const chosen = assumptions.ask(
    {
      id: 'rows',
      label: 'The rows are at',
      options: [...options, ['whole', 'the whole file, as one row']],
    },
    isOneRecord ? 'whole' : '0',
    (place) =>
      place === 'whole' ? 'It holds more rows inside.' : 'The rest of the file is left out.',
  );
  return chosen === 'whole' ? whole : rowsAt(places[Number(chosen)]);
}
