// comparator(), beside the comparator that one would write by hand. Both go through toSorted.

import { comparator } from 'orderby-wasm';
import { compareNatural } from '../support/references.js';
import { byOperator } from './by-hand.js';
import { race } from './feature-cases.js';

const KEYS = {
  numbers: ['-population', (a, b) => b.population - a.population],
  'numbers, nested': ['place.height', (a, b) => a.place.height - b.place.height],
  text: ['name', (a, b) => byOperator(a.name.toLowerCase(), b.name.toLowerCase())],
  dates: ['founded', (a, b) => a.founded.getTime() - b.founded.getTime()],
  'natural order': [{ by: 'name', collation: 'natural' }, (a, b) => compareNatural(a.name, b.name)],
};

export function pairCases({ cities }) {
  const rowsOf = (count) =>
    cities.slice(0, count).map(({ name, population, loc, cityId }) => ({
      name,
      population,
      place: { height: loc.coordinates[1] },
      founded: new Date(cityId * 1e5),
    }));
  return Object.entries(KEYS).map(([name, [key, byHand]]) => ({
    group: 'pairs',
    name,
    rows: 10_000,
    run() {
      const input = rowsOf(10_000);
      const ours = comparator(key);
      return race(input, input.toSorted(byHand), {
        ours: (rows) => rows.toSorted(ours),
        'by hand': (rows) => rows.toSorted(byHand),
      });
    },
  }));
}
