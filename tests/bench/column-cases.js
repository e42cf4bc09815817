// sortIndices beside two column stores. Each starts with the table already loaded.

import * as arquero from 'arquero';
import { sortIndices } from 'orderby-wasm';
import { seeded } from '../support/random.js';
import { compareCodePoints } from '../support/references.js';
import { loadArrow, loadIntoDuckDb } from './duckdb.js';
import { race } from './feature-cases.js';
import { sameItems } from './measure.js';

async function raceColumns(columns, compare, others) {
  const arrow = await loadArrow();
  const names = Object.keys(columns);
  const row = Uint32Array.from(columns[names[0]], (_, i) => i);
  const vectors = Object.entries({ ...columns, row }).map(([name, values]) => [
    name,
    Array.isArray(values)
      ? arrow.vectorFromArray(values, new arrow.Utf8())
      : arrow.makeVector(values),
  ]);
  const rowsBy = await loadIntoDuckDb(new arrow.Table(Object.fromEntries(vectors)));

  // The peers need not keep ties in order.
  const expected = row.toSorted(compare);
  const check = (order) =>
    new Set(order).size === row.length && expected.every((at, i) => compare(at, order[i]) === 0);
  return race(row, expected, {
    ours: () => sortIndices(Object.values(columns), { collation: 'binary' }),
    Arquero: [() => arquero.table(columns).orderby(names).indices(), check],
    'DuckDB-Wasm': [() => rowsBy(names.join(', ')), check],
    ...others,
  });
}

export function columnCases({ cities }) {
  const doubles = () => {
    const score = Float64Array.from({ length: 1e6 }, seeded(1e6));
    const sorted = score.toSorted();
    return raceColumns({ score }, (a, b) => score[a] - score[b], {
      'Float64Array sort': [() => score.slice().sort(), (output) => sameItems(output, sorted)],
    });
  };
  const twoColumns = () => {
    const country = cities.map((city) => city.country);
    const population = Int32Array.from(cities, (city) => city.population);
    const compare = (a, b) =>
      compareCodePoints(country[a], country[b]) || population[a] - population[b];
    return raceColumns({ country, population }, compare);
  };
  return [
    { group: 'columns', name: 'doubles', rows: 1e6, run: doubles },
    {
      group: 'columns',
      name: 'cities by country, population',
      rows: cities.length,
      run: twoColumns,
    },
  ];
}
