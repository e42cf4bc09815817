// Comparators of the app's own, each beside the sort that would otherwise call it.

import { orderBy, sort } from 'orderby-wasm';
import { race } from './feature-cases.js';

/** As in the hosts' documentation. Rows that tie come back as numbers. */
const inLocale = (compare) => (a, b) =>
  a.type === 'string' && b.type === 'string' ? compare(a.value, b.value) : a.index - b.index;

// prettier-ignore
const OF_THE_FILTER = {
  'a subtraction': ['population', (a, b) => a.value - b.value],
  localeCompare: ['name', inLocale((a, b) => a.localeCompare(b))],
  'localeCompare with options': ['name', inLocale((a, b) => a.localeCompare(b, 'sv', { numeric: true }))],
  'no guess fits': ['name', inLocale((a, b) => a.length - b.length)],
  'never tying': ['population', (a, b) => (a.value > b.value ? 1 : -1)],
};

const OF_ROWS = {
  'a subtraction': (a, b) => a.population - b.population,
  localeCompare: (a, b) => a.name.localeCompare(b.name),
  'no guess fits': (a, b) => a.name.length - b.name.length,
  'no guess, for two fields': (a, b) => a.population - b.population || a.cityId - b.cityId,
};

export function comparatorCases({ cities, builtIn }) {
  const ofFilter = (rows, [key, compare]) =>
    race(rows, builtIn(rows, key, false, compare), {
      ours: (input) => orderBy(input, key, false, compare),
      AngularTS: (input) => builtIn(input, key, false, compare),
    });
  const ofRows = (rows, compare) =>
    race(rows, rows.toSorted(compare), {
      ours: (input) => sort(input, { compare }),
      toSorted: (input) => input.toSorted(compare),
    });
  const casesOf = (prefix, comparators, run) =>
    Object.entries(comparators).flatMap(([name, comparator]) =>
      // Options make each call so slow that the larger list would take minutes. A loss shows in either.
      (/options|no guess|never/.test(name) ? [10_000] : [10_000, cities.length]).map((rows) => ({
        group: 'comparator',
        name: `${prefix}, ${name}`,
        rows,
        run: () => run(cities.slice(0, rows), comparator),
      })),
    );
  return [...casesOf('orderBy', OF_THE_FILTER, ofFilter), ...casesOf('compare', OF_ROWS, ofRows)];
}
