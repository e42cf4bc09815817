import fc from 'fast-check';
import { sortIndices } from 'orderby-wasm';
import * as any from '../support/arbitraries.js';
import { expectOrderOf, order } from '../support/columns.js';
import { expectError } from '../support/expectations.js';

test.each(
  ['Int8', 'Uint8', 'Uint8Clamped', 'Int16', 'Uint16', 'Int32', 'Uint32']
    .concat('Float32', 'Float64', 'BigInt64', 'BigUint64')
    .map((kind) => `${kind}Array`),
)('%s', (name) => {
  const column = fc[name[0].toLowerCase() + name.slice(1)]({ maxLength: 70, size: 'max' });
  fc.assert(
    fc.property(column, order, any.page, (whole, order, page) => {
      const values = whole.subarray(1);
      expectOrderOf(values, [...values], order, page);
    }),
    { numRuns: 60 },
  );
});

test('the caller owns the result', () => {
  const first = sortIndices([Float64Array.of(3, 1, 2)]);
  sortIndices([['b', 'c', 'a']]);
  expect(first).toEqual(Uint32Array.of(1, 2, 0));
  expect(first.buffer.byteLength).toBe(12);
});

test('one column needs no list around it', () => {
  expect([...sortIndices(Int8Array.of(2, 1))]).toEqual([1, 0]);
  expect([...sortIndices(['b', 'a'])]).toEqual([1, 0]);
  expect([...sortIndices({ values: [1, 2], direction: 'desc' })]).toEqual([1, 0]);
});

test('bad columns are refused', () => {
  expectError(() => sortIndices([[1, 2], [1]]), 'INVALID_INPUT', 'columns[1] has 1');
  expectError(() => sortIndices([{ values: 5 }]), 'INVALID_INPUT', 'columns[0].values');
  expectError(() => sortIndices([{ values: [], by: 'a' }]), 'INVALID_OPTION', '"by"');
});

test('a collection that has a length but no indices is refused', () => {
  const series = { length: 2, get: (i) => -i };
  expectError(() => sortIndices([series]), 'INVALID_INPUT', 'Array.from(column)');
  expect([...sortIndices([{ length: 2, 1: 5 }])]).toEqual([1, 0]);
});
