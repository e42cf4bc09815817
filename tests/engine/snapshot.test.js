// The private copy of the rows is held in parts, or in one part when there are very many.

import { orderBy, sort } from 'orderby-wasm';
import { orderBy as dartOrderBy } from 'orderby-wasm/dart';
import { sortDocuments } from 'orderby-wasm/defra';
import { sortArray } from 'orderby-wasm/mongo';
import { orderRows } from 'orderby-wasm/ndc';
import { expectSameOrder } from '../support/expectations.js';
import { importSource } from '../support/import-source.js';
import { seeded } from '../support/random.js';

const { PART_BITS, MAX_SPLIT_ROWS } = await importSource('engine/common/snapshot.ts');
const PART = 2 ** PART_BITS;

function rowsOf(size) {
  const random = seeded(size);
  const below = (bound) => Math.floor(random() * bound);
  return Array.from({ length: size }, (_, id) => ({ id, a: below(50), b: below(1000) }));
}

const compare = (x, y) => x.a - y.a || y.b - x.b;
const column = (name, order_direction) => ({
  order_direction,
  target: { type: 'column', name, path: [] },
});

const WAYS = {
  paths: (rows) => orderBy(rows, ['a', '-b']),
  functions: (rows) => orderBy(rows, [(row) => row.a, (row) => -row.b]),
  comparator: (rows) => orderBy(rows, ['a', '-b'], false, (x, y) => x.value - y.value),
  mongo: (input) => sortArray({ input, sortBy: { a: 1, b: -1 } }),
  ndc: (rows) => orderRows(rows, { elements: [column('a', 'asc'), column('b', 'desc')] }),
  defra: (rows) => sortDocuments(rows, { a: 'ASC', b: 'DESC' }),
  dart: (rows) => dartOrderBy(rows, ['a', '-b']),
};

describe.each([PART - 1, PART, PART + 1, 3 * PART + 7])('%i rows', (size) => {
  const rows = rowsOf(size);
  const expected = rows.toSorted(compare);

  test.each(Object.keys(WAYS))('by %s', (way) => expectSameOrder(WAYS[way](rows), expected));

  test('with the item itself as the first key, and as a later one', () => {
    const numbers = rows.map(({ b }) => b);
    expectSameOrder(
      sort(numbers),
      numbers.toSorted((x, y) => x - y),
    );
    expectSameOrder(
      sort(numbers, [(n) => n % 7, '-']),
      numbers.toSorted((x, y) => (x % 7) - (y % 7) || y - x),
    );
  });
});

test.each([MAX_SPLIT_ROWS, MAX_SPLIT_ROWS + 1])('%i rows, whole and a page', (size) => {
  const rows = rowsOf(size);
  const expected = rows.toSorted(compare);
  expectSameOrder(sort(rows, ['a', '-b']), expected);
  expectSameOrder(sort(rows, ['a', '-b'], { offset: size - 9 }), expected.slice(-9));
});
