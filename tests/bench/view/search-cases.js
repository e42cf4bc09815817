// Searching a view, beside a B-tree.

import { sortedView } from 'orderby-wasm/view';
import { seeded } from '../../support/random.js';
import { byOperator } from '../by-hand.js';
import { measureSteps } from '../measure.js';
import { btreeOf, byAmount } from './peers.js';

const ID = { id: 'id' };
const SEARCHES = 5000;

const collator = new Intl.Collator('en');
const collate = collator.compare;
const subtract = (a, b) => a - b;

/** The view's key, and the same order for the tree. Its rows have their names in lower case already. */
const ORDERS = {
  numbers: ['amount', byAmount],
  text: ['name', (a, b) => byOperator(a.folded, b.folded) || a.place - b.place],
  'Intl.Collator': [
    { by: 'name', collation: collator },
    (a, b) => collate(a.name, b.name) || a.place - b.place,
  ],
  compare: [
    { by: 'amount', compare: subtract },
    (a, b) => subtract(a.amount, b.amount) || a.place - b.place,
  ],
};

/** A spread would give the rows many shapes, which slows the tree down. */
const copyOf = ({ id, amount, name }, place) => ({
  id,
  place,
  amount,
  name,
  folded: name.toLowerCase(),
});

/** Each round has probes of its own. The view finds a position, and the tree the row there. */
function search(table, key, compare) {
  const rows = table.map((row) => copyOf(row, row.place));
  const sorted = rows.toSorted(compare);
  const view = sortedView(rows, key, ID);
  const tree = btreeOf(rows, compare);
  const stepsOf = (find, rowOf) => {
    const random = seeded(5);
    return () => {
      const probes = Array.from({ length: SEARCHES }, () =>
        copyOf(rows[Math.floor(random() * rows.length)], -1),
      );
      const isLevel = (probe, row) =>
        row !== undefined && compare(copyOf(probe, row.place), row) === 0;
      const check = (found) =>
        probes.every((probe, i) => {
          const row = rowOf(found[i]);
          return isLevel(probe, row) && !isLevel(probe, sorted[view.indexOf(row.id) - 1]);
        });
      return { calls: SEARCHES, run: () => probes.map(find), check };
    };
  };
  const pair = [];
  const contestants = {
    ours: stepsOf(
      (probe) => view.lowerBound(probe),
      (position) => sorted[position],
    ),
    'sorted-btree': stepsOf(
      (probe) => tree.getPairOrNextHigher(probe, pair)[0],
      (row) => row,
    ),
  };
  const times = measureSteps(contestants, { warmUps: 6, rounds: 15 });
  view.dispose();
  return times;
}

export const SEARCHES_BY_NAME = Object.entries(ORDERS).map(([name, order]) => [
  `search by ${name}`,
  (rows) => search(rows, ...order),
]);
