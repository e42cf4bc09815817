// Each workload spells out its own comparator and its own loops. Shared ones would meet many shapes of
// row and slow down, which would flatter this package. Where a radix sort can take the one key,
// `numbers` says what it is, and `copy` reads it.

import { randomText } from '../support/random.js';
import { byOperator } from './by-hand.js';

const ASCII = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const NON_ASCII = 'абвгдежзиклмнопрстуфАБВГДЕЖЗéèüößñÉÜÖ東京大阪';
const PREFIX =
  'https://example.org/a/rather/long/path/that/every/single/row/has/in/common/with/the/others/';
const STATES = ['open', 'closed', 'merged', 'draft', 'blocked', 'stale', 'queued', 'failed'];

const integer = (random, below) => Math.floor(random() * below);
const undecorate = (pairs) => pairs.map((pair) => pair.row);

export const cityWorkloads = [
  {
    name: 'cities by population',
    numbers: 'integers',
    expression: 'population',
    getters: [(row) => row.population],
    native: (rows) => rows.toSorted((a, b) => a.population - b.population),
    copy(rows, numbers) {
      for (let i = 0; i < rows.length; i++) numbers[i] = rows[i].population;
    },
  },
  {
    name: 'cities by name',
    expression: 'name',
    getters: [(row) => row.name.toLowerCase()],
    native: (rows) =>
      undecorate(
        rows
          .map((row) => ({ row, key: row.name.toLowerCase() }))
          .sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0)),
      ),
  },
  {
    name: 'cities by country, -population',
    expression: ['country', '-population'],
    getters: [(row) => row.country.toLowerCase(), (row) => row.population],
    directions: ['asc', 'desc'],
    native: (rows) =>
      undecorate(
        rows
          .map((row) => ({ row, key: row.country.toLowerCase(), size: row.population }))
          .sort((a, b) => byOperator(a.key, b.key) || b.size - a.size),
      ),
  },
];

function textWorkload(name, makeText) {
  return {
    name,
    make: (random, id) => ({ id, text: makeText(random) }),
    expression: 'text',
    getters: [(row) => row.text.toLowerCase()],
    native: (rows) =>
      undecorate(
        rows
          .map((row) => ({ row, key: row.text.toLowerCase() }))
          .sort((a, b) => byOperator(a.key, b.key)),
      ),
  };
}

const MIXED = [
  (random) => random() < 0.5,
  (random) => integer(random, 1e6),
  (random) => randomText(random, ASCII, 4, 12),
  () => null,
];
const TYPE_RANKS = { boolean: 0, number: 1, string: 2, object: 3 };

export const smallIntegers = {
  name: 'small integers',
  numbers: 'integers',
  make: (random, id) => ({ id, stock: integer(random, 5000) }),
  expression: 'stock',
  getters: [(row) => row.stock],
  native: (rows) => rows.toSorted((a, b) => a.stock - b.stock),
  copy(rows, numbers) {
    for (let i = 0; i < rows.length; i++) numbers[i] = rows[i].stock;
  },
};

export const seededWorkloads = [
  {
    name: 'integers',
    numbers: 'integers',
    make: (random, id) => ({ id, count: integer(random, 1e9) }),
    expression: 'count',
    getters: [(row) => row.count],
    native: (rows) => rows.toSorted((a, b) => a.count - b.count),
    copy(rows, numbers) {
      for (let i = 0; i < rows.length; i++) numbers[i] = rows[i].count;
    },
  },
  {
    name: 'doubles',
    numbers: 'doubles',
    make: (random, id) => ({ id, score: random() }),
    expression: 'score',
    getters: [(row) => row.score],
    native: (rows) => rows.toSorted((a, b) => a.score - b.score),
    copy(rows, numbers) {
      for (let i = 0; i < rows.length; i++) numbers[i] = rows[i].score;
    },
  },
  {
    name: 'dates',
    numbers: 'doubles',
    make: (random, id) => ({ id, when: new Date(integer(random, 2e12)) }),
    expression: 'when',
    getters: [(row) => row.when.getTime()],
    native: (rows) =>
      undecorate(
        rows.map((row) => ({ row, time: row.when.getTime() })).sort((a, b) => a.time - b.time),
      ),
    copy(rows, numbers) {
      for (let i = 0; i < rows.length; i++) numbers[i] = rows[i].when.getTime();
    },
  },
  textWorkload('short text', (random) => randomText(random, ASCII, 4, 12)),
  textWorkload('non-ASCII text', (random) => randomText(random, NON_ASCII, 4, 12)),
  textWorkload('long-prefix text', (random) => [PREFIX, randomText(random, ASCII, 4, 12)].join('')),
  textWorkload('few distinct values', (random) => STATES[integer(random, STATES.length)]),
  {
    name: '20% missing',
    numbers: 'doubles',
    make: (random, id) => ({ id, price: random() < 0.2 ? null : integer(random, 1e6) / 100 }),
    expression: 'price',
    getters: [(row) => row.price ?? Infinity],
    native: (rows) =>
      rows.toSorted((a, b) => (a.price ?? Number.MAX_VALUE) - (b.price ?? Number.MAX_VALUE)),
    copy(rows, numbers) {
      for (let i = 0; i < rows.length; i++) numbers[i] = rows[i].price ?? NaN;
    },
  },
  {
    name: 'mixed types',
    make: (random, id) => ({ id, cell: MIXED[integer(random, MIXED.length)](random) }),
    expression: 'cell',
    getters: [
      (row) => TYPE_RANKS[typeof row.cell],
      (row) => (typeof row.cell === 'string' ? row.cell.toLowerCase() : Number(row.cell)),
    ],
    native: (rows) =>
      undecorate(
        rows
          .map((row) => ({
            row,
            rank: TYPE_RANKS[typeof row.cell],
            cell: typeof row.cell === 'string' ? row.cell.toLowerCase() : Number(row.cell),
          }))
          .sort((a, b) => a.rank - b.rank || (a.cell < b.cell ? -1 : a.cell > b.cell ? 1 : 0)),
      ),
  },
  {
    name: 'three keys',
    make: (random, id) => ({
      id,
      state: STATES[integer(random, STATES.length)],
      year: 1980 + integer(random, 45),
      total: random(),
    }),
    expression: ['state', '-year', 'total'],
    getters: [(row) => row.state.toLowerCase(), (row) => row.year, (row) => row.total],
    directions: ['asc', 'desc', 'asc'],
    native: (rows) =>
      undecorate(
        rows
          .map((row) => ({ row, key: row.state.toLowerCase(), year: row.year, total: row.total }))
          .sort((a, b) => byOperator(a.key, b.key) || b.year - a.year || a.total - b.total),
      ),
  },
  {
    name: 'nested path',
    numbers: 'integers',
    make: (random, id) => ({ id, owner: { address: { zip: integer(random, 1e5) } } }),
    expression: 'owner.address.zip',
    getters: [(row) => row.owner.address.zip],
    native: (rows) =>
      undecorate(
        rows.map((row) => ({ row, zip: row.owner.address.zip })).sort((a, b) => a.zip - b.zip),
      ),
    copy(rows, numbers) {
      for (let i = 0; i < rows.length; i++) numbers[i] = rows[i].owner.address.zip;
    },
  },
  {
    name: 'function predicate',
    numbers: 'integers',
    make: (random, id) => ({ id, width: integer(random, 4000), height: integer(random, 4000) }),
    expression: (row) => row.width * row.height,
    getters: [(row) => row.width * row.height],
    native: (rows) => rows.toSorted((a, b) => a.width * a.height - b.width * b.height),
    copy(rows, numbers) {
      for (let i = 0; i < rows.length; i++) numbers[i] = rows[i].width * rows[i].height;
    },
  },
  {
    name: 'custom comparator',
    make: (random, id) => ({ id, level: integer(random, 1e6) }),
    expression: 'level',
    comparator: (a, b) => a.value - b.value,
    getters: [(row) => row.level],
    native: (rows) => rows.toSorted((a, b) => a.level - b.level),
  },
];
