// The first 50 rows, beside a loop that keeps the best so far.

import { sort } from 'orderby-wasm';
import { seeded } from '../support/random.js';
import { Best } from './by-hand.js';
import { race } from './feature-cases.js';

const PAGE = 50;

const BY_POPULATION = {
  key: '-population',
  sortAll: (rows) => rows.toSorted((a, b) => b.population - a.population),
  loop(rows) {
    const best = new Best(PAGE);
    for (let i = 0; i < rows.length; i++) {
      const key = -rows[i].population;
      if (i < PAGE || key < best.boundary) best.add(rows[i], key);
    }
    return best.rows;
  },
};

const BY_NAME = {
  key: 'name',
  sortAll: (rows) =>
    rows
      .map((row) => ({ row, key: row.name.toLowerCase() }))
      .sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0))
      .map(({ row }) => row),
  loop(rows) {
    const best = new Best(PAGE);
    for (let i = 0; i < rows.length; i++) {
      const key = rows[i].name.toLowerCase();
      if (i < PAGE || key < best.boundary) best.add(rows[i], key);
    }
    return best.rows;
  },
};

const BY_COUNT = {
  key: 'count',
  sortAll: (rows) => rows.toSorted((a, b) => a.count - b.count),
  loop(rows) {
    const best = new Best(PAGE);
    for (let i = 0; i < rows.length; i++) {
      const key = rows[i].count;
      if (i < PAGE || key < best.boundary) best.add(rows[i], key);
    }
    return best.rows;
  },
};

function firstPage(input, { key, sortAll, loop }) {
  return race(input, sortAll(input).slice(0, PAGE), {
    ours: (rows) => sort(rows, key, { limit: PAGE }),
    'sort, then slice': (rows) => sortAll(rows).slice(0, PAGE),
    'a loop': loop,
  });
}

export function pageCases({ cities }) {
  const COUNTED_ROWS = 200_000;
  const counted = () => {
    const random = seeded(5);
    return Array.from({ length: COUNTED_ROWS }, (_, id) => ({
      id,
      count: Math.floor(random() * 5000),
    }));
  };
  return [
    ['cities by -population', cities.length, () => cities, BY_POPULATION],
    ['cities by name', cities.length, () => cities, BY_NAME],
    ['small integers', COUNTED_ROWS, counted, BY_COUNT],
  ].map(([name, rows, rowsOf, order]) => ({
    group: 'page',
    name,
    rows,
    run: () => firstPage(rowsOf(), order),
  }));
}
