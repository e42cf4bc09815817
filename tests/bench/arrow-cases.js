// sortIndices on an Arrow table of many batches, beside DuckDB-Wasm with that table already loaded.

import * as flechette from '@uwdata/flechette';
import { sortIndices } from 'orderby-wasm';
import { seeded } from '../support/random.js';
import { compareByOperator, compareCodePoints } from '../support/references.js';
import { loadArrow, loadIntoDuckDb } from './duckdb.js';
import { race } from './feature-cases.js';
import { sameItems } from './measure.js';

const ROWS = 1e6;
const CHUNKS = 16;
const PAGE = 50;
const DICTIONARY_ENTRIES = 10_000;
const YEAR_MS = 365 * 86_400_000;

const subtract = (a, b) => a - b;

/** Each column's type, a random value of it, and the order of two values. */
function columnsOf(cities, random) {
  const below = (limit) => Math.floor(random() * limit);
  const orNull = (value) => (random() < 0.05 ? null : value);
  const names = cities.map(({ name }) => name);
  const asciiNames = names.filter((name) => /^[ -~]+$/.test(name));
  const address = () => `${asciiNames[below(asciiNames.length)]}, ${below(1e9)}`;
  return {
    Utf8: [flechette.utf8(), address, compareByOperator],
    'a dictionary of text': [
      flechette.dictionary(flechette.utf8()),
      () => names[below(DICTIONARY_ENTRIES)],
      compareCodePoints,
    ],
    'int64, 5% null': [flechette.int64(), () => orNull(below(2 ** 53) - 2 ** 52), subtract],
    'timestamps, 5% null': [
      flechette.timestamp(flechette.TimeUnit.MICROSECOND),
      () => orNull(50 * YEAR_MS + below(5 * YEAR_MS)),
      subtract,
    ],
  };
}

/** The stable order with nulls last, and by row the number of lower values. */
function referenceOf(values, compare) {
  const distinct = [...new Set(values)].filter((value) => value !== null).sort(compare);
  const rankOf = new Map([...distinct, null].map((value, rank) => [value, rank]));
  const ranks = Uint32Array.from(values, (value) => rankOf.get(value));
  const words = Float64Array.from(ranks, (rank, row) => rank * ROWS + row).sort();
  return { ranks, order: Uint32Array.from(words, (word) => word % ROWS) };
}

async function prepare([type, makeValue, compare]) {
  const values = Array.from({ length: ROWS }, makeValue);
  const built = flechette.tableFromArrays(
    { value: values, row: Array.from(values.keys()) },
    { types: { value: type, row: flechette.uint32() }, maxBatchRows: ROWS / CHUNKS },
  );
  const { tableFromIPC } = await loadArrow();
  const table = tableFromIPC(flechette.tableToIPC(built));
  const rowsBy = await loadIntoDuckDb(table);
  return { values, vector: table.getChild('value'), rowsBy, ...referenceOf(values, compare) };
}

function raceOn({ vector, rowsBy, ranks, order }, limit, others) {
  const expected = order.subarray(0, limit);
  // DuckDB need not keep ties in order.
  const check = (rows) => {
    const seen = new Uint8Array(ROWS);
    const isRight = (row, i) => ranks[row] === ranks[rows[i]] && seen[rows[i]]++ === 0;
    return rows.length === expected.length && expected.every(isRight);
  };
  return race(vector, expected, {
    ours: () => sortIndices([vector], { collation: 'binary', limit }),
    ...others,
    'DuckDB-Wasm': [() => rowsBy(limit ? `value LIMIT ${limit}` : 'value'), check],
  });
}

function caseless({ values, vector }) {
  const lowered = values.map((value) => value.toLowerCase());
  const { order } = referenceOf(lowered, compareByOperator);
  return { 'ours, caseless': [() => sortIndices([vector]), (rows) => sameItems(rows, order)] };
}

export function arrowCases({ cities }) {
  // DuckDB holds one table, so a column's two cases follow each other.
  let latest;
  const prepared = async (column) => {
    if (latest?.column !== column) latest = { column, ...(await prepare(column)) };
    return latest;
  };
  return Object.entries(columnsOf(cities, seeded(ROWS))).flatMap(([name, column]) => {
    const whole = async () => {
      const setting = await prepared(column);
      return raceOn(setting, undefined, name === 'Utf8' && caseless(setting));
    };
    const page = async () => raceOn(await prepared(column), PAGE);
    return [
      { group: 'arrow', name, rows: ROWS, run: whole },
      { group: 'arrow', name: `${name}, first ${PAGE}`, rows: ROWS, run: page },
    ];
  });
}
