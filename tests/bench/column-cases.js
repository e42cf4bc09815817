// sortIndices beside two column stores. Each starts with the table already loaded.

import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { sortIndices } from 'orderby-wasm';
import { root, run } from '../../scripts/lib/run.js';
import { seeded } from '../support/random.js';
import { compareCodePoints } from '../support/references.js';
import { race } from './feature-cases.js';
import { sameItems } from './measure.js';

const PEERS = { arquero: '8.0.3', '@duckdb/duckdb-wasm': '1.32.0', 'apache-arrow': '17.0.0' };

/** They are large, so they are installed for this run alone, under build/. */
async function loadPeers() {
  const folder = join(root, 'build', 'column-peers');
  if (!existsSync(join(folder, 'node_modules', '.package-lock.json'))) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ dependencies: PEERS }));
    run('npm', ['install', '--ignore-scripts', '--no-audit', '--loglevel=error'], { cwd: folder });
  }
  const require = createRequire(join(folder, 'package.json'));
  const duckdb = require('@duckdb/duckdb-wasm/dist/duckdb-node-blocking.cjs');
  const bundle = (name) => ({
    mainModule: require.resolve(`@duckdb/duckdb-wasm/dist/duckdb-${name}.wasm`),
  });
  const bundles = { mvp: bundle('mvp'), eh: bundle('eh') };
  const database = await duckdb.createDuckDB(bundles, new duckdb.VoidLogger(), duckdb.NODE_RUNTIME);
  await database.instantiate();
  const arquero = await import(pathToFileURL(require.resolve('arquero')));
  return { arquero, arrow: require('apache-arrow'), connection: database.connect() };
}

let peers;

async function raceColumns(columns, compare, others) {
  const { arquero, arrow, connection } = await (peers ??= loadPeers());
  const names = Object.keys(columns);
  const row = Uint32Array.from(columns[names[0]], (_, i) => i);
  const vectors = Object.entries({ ...columns, row }).map(([name, values]) => [
    name,
    Array.isArray(values)
      ? arrow.vectorFromArray(values, new arrow.Utf8())
      : arrow.makeVector(values),
  ]);
  connection.query('DROP TABLE IF EXISTS t');
  connection.insertArrowTable(new arrow.Table(Object.fromEntries(vectors)), { name: 't' });

  // The peers need not keep ties in order.
  const expected = row.toSorted(compare);
  const check = (order) =>
    new Set(order).size === row.length && expected.every((at, i) => compare(at, order[i]) === 0);
  const query = `SELECT "row" FROM t ORDER BY ${names.join(', ')}`;
  return race(row, expected, {
    ours: () => sortIndices(Object.values(columns), { collation: 'binary' }),
    Arquero: [() => arquero.table(columns).orderby(names).indices(), check],
    'DuckDB-Wasm': [() => connection.query(query).getChildAt(0).toArray(), check],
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
