import { orderBy, sort } from 'orderby-wasm';
import { orderBy as dartOrderBy } from 'orderby-wasm/dart';
import { sortDocuments } from 'orderby-wasm/defra';
import { sortArray } from 'orderby-wasm/mongo';
import { orderRows } from 'orderby-wasm/ndc';
import { expectSameOrder, idsOf } from '../support/expectations.js';
import { asc, column } from '../support/ndc-requests.js';
import { seeded, shuffled } from '../support/random.js';

// At these sizes a quadratic sort would take hours, and deep recursion would overflow the stack.
describe('orders that defeat other sorts', () => {
  const SIZE = 400_000;

  test.each([
    ['all equal', () => 1],
    ['an organ pipe', (i) => Math.min(i, SIZE - i)],
    ['a sawtooth', (i) => i % 1000],
    ['powers of two', (i) => 2 ** ((i % 2000) - 1000)],
    ['one far outlier', (i) => (i === 7 ? 1e300 : 1 + ((i * 7919) % SIZE) * Number.EPSILON)],
    [
      'a median-of-three killer',
      (i) => (i % 2 ? SIZE / 2 + i : i < SIZE / 2 ? i + 1 : 2 * i - SIZE),
    ],
  ])('%s, whole and by page', (_, valueAt) => {
    const rows = Array.from({ length: SIZE }, (_, i) => ({ value: valueAt(i) }));
    const expected = rows.toSorted((a, b) => a.value - b.value);
    expectSameOrder(orderBy(rows, ['value', 'value']), expected);
    const offset = SIZE / 2;
    expectSameOrder(sort(rows, 'value', { offset, limit: 9 }), expected.slice(offset, offset + 9));
  });

  test.each([
    ['megabyte shared prefixes', 40, (i) => 'x'.repeat(2 ** 20) + String(1000 + i)],
    ['strings that each extend the last', 5000, (i) => 'x'.repeat(i * 2)],
  ])('%s', (_, length, textAt) => {
    const texts = Array.from({ length }, (_, i) => textAt(i));
    const rows = shuffled(
      texts.map((text, id) => ({ id, text })),
      seeded(1),
    );
    for (const collation of ['caseless', 'natural']) {
      expect(idsOf(sort(rows, 'text', { collation }))).toEqual([...texts.keys()]);
    }
  });
});

describe('no row is lost or doubled', () => {
  const makeRows = () => Array.from({ length: 3000 }, (_, id) => ({ id, text: `t${id % 700}` }));
  const expectEveryRow = (sorted) =>
    expect(idsOf(sorted).sort((a, b) => a - b)).toEqual(idsOf(makeRows()));

  test.each([
    ['random', seeded(5), 0.5],
    ['always greater', () => 1, 0],
    ['NaN', () => NaN, 0],
  ])('under a comparator that is %s', (_, next, middle) => {
    const compare = () => next() - middle;
    expectEveryRow(orderBy(makeRows(), 'text', false, compare));
    expectEveryRow(sort(makeRows(), { by: 'text', compare }));
    expectEveryRow(sort(makeRows(), 'text', { collation: { compare } }));
    expectEveryRow(dartOrderBy(makeRows(), () => ({ compareTo: compare })));
  });

  describe.each([
    ['orderBy', (rows) => orderBy(rows, 'key')],
    ['a predicate', (rows) => orderBy(rows, (row) => row.key)],
    ['a comparator', (rows) => orderBy(rows, 'key', false, (a, b) => a.value - b.value)],
    ['sort', (rows) => sort(rows, ['text', 'key'])],
    ['dart', (rows) => dartOrderBy(rows, 'key')],
    ['mongo', (input) => sortArray({ input, sortBy: { key: 1 } })],
    ['ndc', (rows) => orderRows(rows, { elements: [asc(column('key'))] })],
    ['defra', (rows) => sortDocuments(rows, { key: 'ASC' })],
  ])('when a getter changes the collection under %s', (_, sortRows) => {
    test.each(['pop', 'shift', 'reverse', 'push'])('by %s', (method) => {
      const rows = makeRows();
      const get = () => (rows[method]({ id: -1 }), rows.length);
      rows.forEach((row) => Object.defineProperty(row, 'key', { get }));
      expectEveryRow(sortRows(rows));
    });
  });
});

test('results stay right after more shapes of row than there are reading sites', () => {
  for (let shape = 0; shape < 60; shape++) {
    const name = `field ${shape % 45}`;
    const rows = Array.from({ length: 250 }, (_, id) => ({ id, [name]: -id, [`x${shape}`]: 0 }));
    for (let round = 0; round < 20; round++) expect(sort(rows, name)[0].id).toBe(249);
  }
});
