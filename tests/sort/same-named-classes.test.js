// Minifying, or two copies of a library, can leave two classes that order themselves with one name.

import { comparator, sort } from 'orderby-wasm';
import { sortAsync } from 'orderby-wasm/async';
import { sortedView } from 'orderby-wasm/view';
import { expectSameOrder } from '../support/expectations.js';
import { seeded } from '../support/random.js';

const newClass = () =>
  class Version {
    constructor(number) {
      this.number = number;
    }
    compareTo(other) {
      return this.number - other.number;
    }
  };
const classes = [newClass(), newClass()];
const random = seeded(1);
const values = Array.from({ length: 20_000 }, () => new classes[Math.round(random())](random()));

function byAView(list) {
  const view = sortedView(list.slice(0, 9));
  for (const value of list.slice(9)) view.upsert([value]);
  return view.slice();
}

test.each([
  ['sort', sort, 300],
  ['sortAsync', sortAsync, 20_000],
  ['comparator', (list) => list.toSorted(comparator()), 300],
  ['a view', byAView, 300],
])('in %s each class stays together, in its own order', async (_, sortList, length) => {
  const list = values.slice(0, length);
  const sorted = await sortList(list);
  const isLater = (value) => value.constructor !== sorted[0].constructor;
  expectSameOrder(
    sorted,
    list.toSorted((a, b) => isLater(a) - isLater(b) || a.number - b.number),
  );
});
