// MongoDB's find().sort(), beside mingo's.

import { find } from 'mingo';
import { sortDocuments } from 'orderby-wasm/mongo';
import { seeded } from '../support/random.js';
import { compareCodePoints } from '../support/references.js';
import { race } from './feature-cases.js';
import { sameItemsInAnyOrder } from './measure.js';

const SORTS = {
  'a number': [{ population: 1 }, (a, b) => a.population - b.population],
  'text, then a number': [
    { 'address.country': 1, population: -1 },
    (a, b) =>
      compareCodePoints(a.address.country, b.address.country) || b.population - a.population,
  ],
  'an array of numbers': [{ scores: 1 }, (a, b) => Math.min(...a.scores) - Math.min(...b.scores)],
};

export function documentCases({ cities }) {
  function documents(random = seeded(6)) {
    const some = (make) => Array.from({ length: 1 + Math.floor(random() * 5) }, make);
    return cities.map(({ name, country, population }) => ({
      name,
      address: { country },
      population,
      scores: some(() => Math.floor(random() * 1e5)),
    }));
  }
  return Object.entries(SORTS).map(([name, [sort, compare]]) => ({
    group: 'documents',
    name,
    rows: cities.length,
    run() {
      const input = documents();
      return race(input, input.toSorted(compare), {
        ours: (rows) => sortDocuments(rows, sort),
        // Its order of arrays is not always the server's.
        mingo: [
          (rows) => find(rows, {}).sort(sort).all(),
          (output) => sameItemsInAnyOrder(output, input),
        ],
      });
    },
  }));
}
