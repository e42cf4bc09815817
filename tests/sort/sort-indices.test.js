import * as arrow from 'apache-arrow';
import fc from 'fast-check';
import { sortIndices } from 'orderby-wasm';
import * as any from '../support/arbitraries.js';
import { expectError } from '../support/expectations.js';
import { compareForSort, sortedBy } from '../support/references.js';

const order = fc.record({
  direction: fc.constantFrom('asc', 'desc'),
  nulls: fc.constantFrom('first', 'last'),
  collation: fc.constantFrom('caseless', 'binary', 'natural'),
});

/** Sorts by the column alone, and again behind one that leaves only some rows tied. */
function expectOrderOf(values, plain, order, page) {
  const indices = plain.map((_, i) => i);
  const byValue = (a, b) => compareForSort(plain[a], plain[b], order);
  expect([...sortIndices([{ values, ...order }], page)]).toEqual(
    any.slicePage(sortedBy(indices, [byValue]), page),
  );
  const groups = indices.map((i) => (i % 3 ? 0 : i));
  expect([...sortIndices([groups, { values, ...order }])]).toEqual(
    sortedBy(indices, [(a, b) => groups[a] - groups[b], byValue]),
  );
}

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

const wellFormed = any.text.map((text) => text.toWellFormed());
const instant = fc.integer().map((seconds) => seconds * 1000);

test.each([
  ['Int32', () => new arrow.Int32(), fc.integer()],
  ['Uint8', () => new arrow.Uint8(), fc.nat(255)],
  ['Int64', () => new arrow.Int64(), fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)],
  ['Uint64', () => new arrow.Uint64(), fc.bigInt(0n, 2n ** 64n - 1n)],
  ['Float16', () => new arrow.Float16(), fc.float()],
  ['Float32', () => new arrow.Float32(), fc.float()],
  ['Float64', () => new arrow.Float64(), fc.double()],
  ['Bool', () => new arrow.Bool(), fc.boolean()],
  ['TimestampMillisecond', () => new arrow.TimestampMillisecond(), instant],
  ['TimestampNanosecond', () => new arrow.TimestampNanosecond(), instant],
  ['DateDay', () => new arrow.DateDay(), instant],
  ['DateMillisecond', () => new arrow.DateMillisecond(), instant],
  ['Utf8', () => new arrow.Utf8(), fc.oneof(wellFormed, fc.constant('\ufffd'))],
  ['LargeUtf8', () => new arrow.LargeUtf8(), wellFormed],
  ['Dictionary', () => new arrow.Dictionary(new arrow.Utf8(), new arrow.Int16()), wellFormed],
])('an Arrow vector of %s, chunked, sliced and nullable', (_, makeType, value) => {
  const chunk = fc.oneof(fc.array(value), fc.array(fc.option(value), { maxLength: 30 }));
  const chunks = fc.array(chunk, { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(chunks, fc.nat(11), order, any.page, (chunks, cut, order, page) => {
      const [first, ...rest] = chunks.map((values) => arrow.vectorFromArray(values, makeType()));
      const whole = first.concat(...rest);
      const vector = whole.slice(Math.min(cut, whole.length));
      expectOrderOf(vector, [...vector], order, page);
    }),
    { numRuns: 60 },
  );
});

test('a table that went through Arrow IPC', () => {
  const names = Array.from({ length: 700 }, (_, i) => `é${(i * 37) % 700}`);
  const table = new arrow.Table({ name: arrow.vectorFromArray(names, new arrow.Utf8()) });
  const vector = arrow.tableFromIPC(arrow.tableToIPC(table)).getChild('name');
  expect(Array.from(sortIndices([vector]), (i) => names[i])).toEqual(names.toSorted());
});

test('an unsupported Arrow type is named', () => {
  const vector = arrow.vectorFromArray([Uint8Array.of(1)], new arrow.Binary());
  expectError(() => sortIndices([vector]), 'INVALID_INPUT', 'Binary');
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
