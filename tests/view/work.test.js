// How often a view calls the user's getters and comparators, which is a cost that needs no clock.

import { sortedView } from 'orderby-wasm/view';
import { ViewModel } from '../support/view-model.js';

const NAMES = [...'abcdefghi'];
const SIZE = 2000;

function countingModel() {
  let reads = 0;
  const rowOf = (id, version = 0) => {
    const row = { id };
    NAMES.forEach((name, i) => {
      const get = () => (reads++, (id * 7919 + version * 31) % (50 + i));
      Object.defineProperty(row, name, { get });
    });
    return row;
  };
  const model = new ViewModel(
    Array.from({ length: SIZE }, (_, id) => rowOf(id)),
    'a',
  );
  const readsOf = (action) => {
    reads = 0;
    action();
    model.view.slice();
    const count = reads;
    model.check();
    return count;
  };
  return { model, rowOf, readsOf };
}

/** Far from a read of every row. A path is also looked up in some, to settle its spelling. */
const FEW = SIZE / 20;

test('a change reads only its own rows', () => {
  const { model, rowOf, readsOf } = countingModel();
  expect(readsOf(() => model.upsert([rowOf(500, 1), rowOf(SIZE)]))).toBeLessThan(FEW);
  expect(readsOf(() => model.remove([900]))).toBe(0);
  expect(readsOf(() => model.setFilter(({ id }) => id % 2 === 0))).toBe(0);
  expect(readsOf(() => model.setFilter(null))).toBe(0);
});

test.each(['-price', 'stock.price'])('under %s, rows that come and go read few others', (path) => {
  let reads = 0;
  const countReads = {
    get: (row, name) => (reads++, row[name]),
    has: (row, name) => (reads++, name in row),
  };
  const rowOf = (id, isOpen) =>
    new Proxy({ id, isOpen, price: id % 7, stock: { price: id % 7 } }, countReads);
  const rows = Array.from({ length: SIZE }, (_, id) => rowOf(id, id >= SIZE / 2));
  const view = sortedView(rows, path, { id: 'id', filter: ({ isOpen }) => isOpen });
  reads = 0;
  for (let id = SIZE / 2; id < 2 * SIZE; id++) {
    view.upsert([rowOf(id, false)]);
    view.upsert([rowOf(id + SIZE / 2, true)]);
  }
  expect([view.size, reads < 20 * 1.5 * SIZE]).toEqual([SIZE / 2, true]);
});

test('going back to a column, or flipping it, reads only the rows changed since', () => {
  const { model, rowOf, readsOf } = countingModel();
  expect(readsOf(() => model.sortBy('b'))).toBeGreaterThanOrEqual(SIZE);
  model.upsert(Array.from({ length: 100 }, (_, id) => rowOf(id * 3, 1)));
  const reads = readsOf(() => model.sortBy('-a'));
  expect(reads).toBeGreaterThanOrEqual(100);
  expect(reads).toBeLessThan(100 + FEW);
  expect(readsOf(() => model.sortBy(['-b', 'a'], { nulls: 'first' }))).toBeLessThan(FEW);
});

test('the eight columns that were used last are kept', () => {
  const { model, readsOf } = countingModel();
  for (const name of NAMES) model.sortBy(name);
  for (const name of NAMES.slice(1)) expect(readsOf(() => model.sortBy(name))).toBeLessThan(FEW);
  expect(readsOf(() => model.sortBy('a'))).toBeGreaterThanOrEqual(SIZE);
});

test('a key function is called again by each sortBy, since it may depend on anything', () => {
  let origin = 0;
  const distance = (n) => Math.abs(n - origin);
  const view = sortedView([1, 5, 9], distance);
  origin = 8;
  view.sortBy(distance);
  expect([...view]).toEqual([9, 5, 1]);
});

const COUNT = 20_000;
const PATTERNS = {
  ascending: (i) => i,
  descending: (i) => COUNT - i,
  'all equal': () => 0,
  'always at one spot': (i) => (i % 2 === 0 ? i : 2 * COUNT - i),
};

test.each(Object.keys(PATTERNS))('edits that are %s take few comparisons each', (pattern) => {
  let comparisons = 0;
  class CountingCollator extends Intl.Collator {
    get compare() {
      const compare = super.compare;
      return (a, b) => (comparisons++, compare(a, b));
    }
  }
  const model = new ViewModel([], 'name', { collation: new CountingCollator('en') });
  for (let id = 0; id < COUNT; id++) {
    model.upsert([{ id, name: String(1e6 + PATTERNS[pattern](id)) }]);
    model.view.at(id >> 1);
  }
  expect(comparisons / COUNT).toBeGreaterThan(0.5);
  expect(comparisons / COUNT).toBeLessThan(Math.log2(COUNT) + 2);
  model.check();
});
