import * as flechette from '@uwdata/flechette';
import * as arrow from 'apache-arrow';
import * as arrow14 from 'apache-arrow-14';
import * as arrow15 from 'apache-arrow-15';
import fc from 'fast-check';
import { sortIndices } from 'orderby-wasm';
import * as any from '../support/arbitraries.js';
import { expectOrderOf, order } from '../support/columns.js';
import { expectError } from '../support/expectations.js';

const wellFormed = fc.oneof(
  any.text.map((text) => text.toWellFormed()),
  fc.constant('\ufffd'),
);
const instant = fc.integer().map((seconds) => seconds * 1000);
const int64 = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);
const bytes = fc
  .array(fc.constantFrom(0, 65, 97, 200), { maxLength: 15 })
  .map((list) => Uint8Array.from(list));
const threeBytes = fc.uint8Array({ minLength: 3, maxLength: 3 });

/** Integers of that many bits: small ones alone, or beside each edge of a word and of a double. */
const unscaled = (bits) =>
  fc
    .oneof(
      { arbitrary: fc.bigInt(-500n, 500n), weight: 12 },
      fc.bigInt(),
      fc
        .tuple(fc.constantFrom(31n, 32n, 53n, 63n, 64n, 127n), fc.bigInt(-2n, 2n), fc.boolean())
        .map(([power, step, isNegative]) => (isNegative ? -1n : 1n) * 2n ** power + step),
    )
    .map((value) => BigInt.asIntN(bits, value));

const wordsOf = (value, bits) =>
  Uint32Array.from({ length: bits / 32 }, (_, i) =>
    Number(BigInt.asUintN(32, value >> BigInt(32 * i))),
  );

/** Letters in the order of the bytes, under every collation. */
const spell = (value) =>
  Array.from(value, (byte) => String.fromCharCode(97 + (byte >> 4), 97 + (byte & 15))).join('');
const comparable = (value) => (ArrayBuffer.isView(value) ? spell(value) : value);

const chunksOf = (value) =>
  fc.array(fc.oneof(fc.array(value), fc.array(fc.option(value), { maxLength: 30 })), {
    minLength: 1,
    maxLength: 3,
  });

const APACHE_TYPES = [
  ['Null', [], fc.constant(null)],
  ['Int32', [], fc.integer()],
  ['Uint8', [], fc.nat(255)],
  ['Int64', [], int64],
  ['Uint64', [], fc.bigInt(0n, 2n ** 64n - 1n)],
  ['Float16', [], fc.float()],
  ['Float32', [], fc.float()],
  ['Float64', [], fc.double()],
  ['Bool', [], fc.boolean()],
  ['TimestampSecond', [], instant],
  ['TimestampMillisecond', [], instant],
  ['TimestampNanosecond', [], instant],
  ['DateDay', [], instant],
  ['DateMillisecond', [], instant],
  ['TimeSecond', [], fc.nat(86_399)],
  ['TimeNanosecond', [], fc.bigInt(0n, 86_399n * 10n ** 9n)],
  ['DurationMicrosecond', [], int64],
  ['Utf8', [], wellFormed],
  ['LargeUtf8', [], wellFormed],
  ['Utf8View', [], wellFormed],
  ['Binary', [], bytes],
  ['LargeBinary', [], bytes],
  ['BinaryView', [], bytes],
  ['FixedSizeBinary', [3], threeBytes],
];

describe.each([
  [14, arrow14],
  [15, arrow15],
  [21, arrow],
])('apache-arrow %i, chunked, sliced and nullable', (_, library) => {
  /** Without `toStored`, the values to expect are those that the library reads back. */
  function expectOrders(makeType, value, toStored) {
    const build = (values) =>
      library.vectorFromArray(
        values.map((item) => (item !== null && toStored ? toStored(item) : item)),
        makeType(),
      );
    fc.assert(
      fc.property(chunksOf(value), fc.nat(11), order, any.page, (chunks, cut, order, page) => {
        const [first, ...rest] = chunks.map(build);
        const whole = first.concat(...rest);
        const vector = whole.slice(Math.min(cut, whole.length));
        const plain = toStored ? chunks.flat().slice(cut) : Array.from(vector, comparable);
        expectOrderOf(vector, plain, order, page);
      }),
      { numRuns: 40 },
    );
  }

  test.each(APACHE_TYPES.filter(([name]) => name in library))('%s', (name, parameters, value) =>
    expectOrders(() => new library[name](...parameters), value),
  );

  test.each([
    ['Utf8', wellFormed],
    ['DateMillisecond', instant],
  ])('a Dictionary of %s', (name, value) =>
    expectOrders(() => new library.Dictionary(new library[name](), new library.Int16()), value),
  );

  test.each([128, 256])('Decimal of %i bits', (bits) =>
    expectOrders(
      () => new library.Decimal(2, 38, bits),
      unscaled(bits),
      (value) => wordsOf(value, bits),
    ),
  );

  test('Dates, from an array and through IPC', () => {
    const dates = ['2024-03-01', '2020-03-01', '2022-03-01'].map((text) => new Date(text));
    expect([...sortIndices([library.vectorFromArray(dates)])]).toEqual([1, 2, 0]);
    const at = arrow.vectorFromArray([...dates, new Date(-5), new Date(-1e12)]);
    const table = library.tableFromIPC(arrow.tableToIPC(new arrow.Table({ at })));
    expect([...sortIndices([table.getChild('at')])]).toEqual([4, 3, 1, 2, 0]);
  });

  test('a table, a record batch or a chunk is refused with the right call', () => {
    const table = library.tableFromArrays({ size: Int8Array.of(2, 1) });
    const { data } = table.getChild('size');
    for (const given of [table, [table], { values: table }, table.batches[0]])
      expectError(() => sortIndices(given), 'INVALID_INPUT', 'table.getChild(');
    for (const given of [data[0], data, { values: data[0] }])
      expectError(() => sortIndices(given), 'INVALID_INPUT', 'makeVector(data)');
    expect([...sortIndices([library.makeVector(data[0])])]).toEqual([1, 0]);
  });

  test('a nested type is refused by name', () => {
    expectError(() => sortIndices([library.vectorFromArray([[1]])]), 'INVALID_INPUT', 'List');
  });
});

describe('Flechette', () => {
  const { DateUnit, TimeUnit } = flechette;
  const OPTIONS = { useBigInt: true, useDecimalInt: true };

  test.each([
    ['nullType', [], fc.constant(null)],
    ['bool', [], fc.boolean()],
    ['int16', [], fc.integer({ min: -300, max: 300 })],
    ['uint32', [], fc.nat()],
    ['int64', [], int64],
    ['uint64', [], fc.bigInt(0n, 2n ** 64n - 1n)],
    ['float16', [], fc.float()],
    ['float64', [], fc.double()],
    ['date', [DateUnit.DAY], instant],
    ['date', [DateUnit.MILLISECOND], instant],
    ['timestamp', [TimeUnit.MICROSECOND], instant],
    ['time', [TimeUnit.SECOND], fc.nat(86_399)],
    ['time', [TimeUnit.NANOSECOND], fc.bigInt(0n, 86_399n * 10n ** 9n)],
    ['duration', [], int64],
    ['decimal', [9, 0, 32], fc.integer()],
    ...[64, 128, 256].map((bits) => ['decimal', [18, 2, bits], unscaled(bits)]),
    ['utf8', [], wellFormed],
    ['largeUtf8', [], wellFormed],
    ['dictionary', [flechette.utf8()], wellFormed],
    ['dictionary', [flechette.binary()], bytes],
    ['binary', [], bytes],
    ['largeBinary', [], bytes],
    ['fixedSizeBinary', [3], threeBytes],
  ])('%s %j, built and through IPC', (name, parameters, value) => {
    const values = chunksOf(value).map((chunks) => chunks.flat());
    fc.assert(
      fc.property(values, order, any.page, (values, order, page) => {
        fc.pre(values.length > 0);
        const type = flechette[name](...parameters);
        const built = flechette.columnFromArray(values, type, { ...OPTIONS, maxBatchRows: 11 });
        const plain = Array.from(built, comparable);
        expectOrderOf(built, plain, order, page);
        // How a column presents its values must not matter.
        const ipc = flechette.tableToIPC(flechette.tableFromColumns({ built }));
        const read = flechette.tableFromIPC(ipc, { useDate: true }).getChild('built');
        expectOrderOf(read, plain, order, page);
      }),
      { numRuns: 40 },
    );
  });

  test.each([
    ['Utf8View', wellFormed],
    ['BinaryView', bytes],
  ])('%s, which it only reads', (name, value) => {
    fc.assert(
      fc.property(fc.array(fc.option(value), { minLength: 1 }), order, (values, order) => {
        const table = new arrow.Table({ x: arrow.vectorFromArray(values, new arrow[name]()) });
        const column = flechette.tableFromIPC(arrow.tableToIPC(table)).getChild('x');
        expectOrderOf(column, values.map(comparable), order, {});
        expectError(() => sortIndices(column.data), 'INVALID_INPUT', 'one chunk');
      }),
      { numRuns: 40 },
    );
  });

  test('columns of inferred types', () => {
    const orderOf = (values) => [...sortIndices([flechette.columnFromArray(values)])];
    expect(orderOf([true, false, true])).toEqual([1, 0, 2]);
    expect(orderOf(['b', null, 'A'])).toEqual([2, 0, 1]);
    expect(orderOf([])).toEqual([]);
    expectError(() => orderOf([{ a: 1 }]), 'INVALID_INPUT', 'Struct');
  });

  test('a table is refused with the right call', () => {
    const table = flechette.tableFromArrays({ size: [2, 1] });
    expectError(() => sortIndices(table), 'INVALID_INPUT', 'table.getChild(');
  });
});

test('text of many decoder batches', () => {
  const names = Array.from({ length: 700 }, (_, i) => `é${(i * 37) % 700}`);
  const table = new arrow.Table({ name: arrow.vectorFromArray(names, new arrow.Utf8()) });
  const vector = arrow.tableFromIPC(arrow.tableToIPC(table)).getChild('name');
  expect(Array.from(sortIndices([vector]), (i) => names[i])).toEqual(names.toSorted());
});

test('what cannot be read for certain is refused', () => {
  const refused = (vector, mention) =>
    expectError(() => sortIndices([vector]), 'INVALID_INPUT', mention);
  const [seconds, milliseconds] = [arrow.TimestampSecond, arrow.TimestampMillisecond].map((Type) =>
    arrow.vectorFromArray([1000], new Type()),
  );
  refused(seconds.concat(milliseconds), 'unit or scale');
  const short = arrow.makeData({ type: new arrow.Int32(), length: 3, data: Int32Array.of(1) });
  refused(arrow.makeVector(short), 'shorter');
  const type = { typeId: 6 };
  refused({ type, length: 1, data: [{ type, length: 1, bits: [1] }] }, 'other than apache-arrow');
});
