import { decodeText } from './decode-text.js';
import { generateRows } from './generate-rows.js';
import { parseRows, type Row } from './parse-rows.js';

export const MAX_FILE_MEGABYTES = 50;

/** Where rows come from. The race's worker is sent this, since cloning rows would freeze the page. */
export type Source =
  | { readonly kind: 'cities' }
  | { readonly kind: 'generated'; readonly size: number }
  | { readonly kind: 'file'; readonly bytes: ArrayBuffer };

export interface Dataset {
  readonly source: Source;
  readonly rows: readonly Row[];
  readonly fields: readonly string[];
}

type PackedCity = [string, string, string | null, number, number, number];

async function loadCities(): Promise<Row[]> {
  const response = await fetch(new URL('cities.json', import.meta.url));
  if (!response.ok) throw new Error(`The cities did not load: status ${response.status}.`);
  const cities = (await response.json()) as PackedCity[];
  return cities.map(([name, country, region, population, latitude, longitude]) => ({
    name,
    country,
    region,
    population,
    latitude,
    longitude,
  }));
}

export async function fileSource(file: Blob): Promise<Source> {
  if (file.size > MAX_FILE_MEGABYTES * 1e6) {
    throw new Error(
      `It is ${Math.ceil(file.size / 1e6)} MB, and the limit is ${MAX_FILE_MEGABYTES} MB.`,
    );
  }
  return { kind: 'file', bytes: await file.arrayBuffer() };
}

export async function loadDataset(source: Source): Promise<Dataset> {
  if (source.kind !== 'file') {
    const rows = await (source.kind === 'cities' ? loadCities() : generateRows(source.size));
    return { source, rows, fields: Object.keys(rows[0]) };
  }
  const rows = parseRows(decodeText(new Uint8Array(source.bytes)));
  const fields = new Set<string>();
  for (const row of rows) for (const field in row) fields.add(field);
  if (fields.size === 0) throw new Error('It has no rows with fields.');
  return { source, rows, fields: [...fields] };
}
