// DuckDB-Wasm, through its blocking client, so that no time goes on messages to a worker.

import { createRequire } from 'node:module';

/** Loading it slows every later `concat` in the process, so the other races must come first. */
export const loadArrow = () => import('apache-arrow');

async function connect() {
  const require = createRequire(import.meta.url);
  const duckdb = require('@duckdb/duckdb-wasm/dist/duckdb-node-blocking.cjs');
  const bundle = (name) => ({
    mainModule: require.resolve(`@duckdb/duckdb-wasm/dist/duckdb-${name}.wasm`),
  });
  const bundles = { mvp: bundle('mvp'), eh: bundle('eh') };
  const database = await duckdb.createDuckDB(bundles, new duckdb.VoidLogger(), duckdb.NODE_RUNTIME);
  await database.instantiate();
  return database.connect();
}

let connecting;

/** Replaces the table, which needs a column `row`. Gives that column for what follows ORDER BY. */
export async function loadIntoDuckDb(table) {
  const { tableToIPC } = await loadArrow();
  const connection = await (connecting ??= connect());
  connection.query('DROP TABLE IF EXISTS t');
  connection.insertArrowFromIPCStream(tableToIPC(table), { name: 't' });
  return (clause) =>
    connection.query(`SELECT "row" FROM t ORDER BY ${clause}`).getChildAt(0).toArray();
}
