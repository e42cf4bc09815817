import type { Assumption } from '../files/assumptions.js';
import type { FileSource } from '../files/read-table.js';
import { generateDocuments } from './documents.js';
import { plainTable, type Row, type Table } from './table.js';

export type SampleSource =
  { readonly kind: 'cities' } | { readonly kind: 'generated'; readonly size: number };

/** Where rows come from. The race's worker is sent this, since cloning rows would freeze the page. */
export type Source = SampleSource | FileSource;

export interface Dataset extends Table {
  readonly source: Source;
  readonly assumptions?: readonly Assumption[];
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

export async function loadSample(source: SampleSource): Promise<Table> {
  return plainTable(
    await (source.kind === 'cities' ? loadCities() : generateDocuments(source.size)),
  );
}
