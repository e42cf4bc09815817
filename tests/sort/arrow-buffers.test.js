// What the core does with Arrow's buffers, and what it leaves to JavaScript.

import { jest } from '@jest/globals';
import * as flechette from '@uwdata/flechette';
import * as arrow from 'apache-arrow';
import fc from 'fast-check';
import { sortIndices } from 'orderby-wasm';
import { indexData, offsetData, viewData } from '../support/arrow-vectors.js';
import { expectError } from '../support/expectations.js';

const vectorOf = (...data) => new arrow.Vector(data);
const orderOf = (...args) => [...sortIndices(...args)];
const LONG = ['the second long string', 'the first long string', 'the third long string'];

afterEach(() => jest.restoreAllMocks());

describe('what points outside its buffer is refused, and the next call works', () => {
  const withOffset = (at, offset, type) => {
    const data = offsetData(LONG, type);
    data.valueOffsets[at] = offset;
    return data;
  };
  const withViewWord = (at, word) => {
    const data = viewData(LONG);
    new Int32Array(data.values.buffer)[at] = word;
    return data;
  };
  const dictionary = vectorOf(offsetData(LONG));

  test.each([
    ['a last offset past the end', withOffset(3, 65)],
    ['an inner offset past the end', withOffset(1, 1000)],
    ['a negative offset', withOffset(0, -1)],
    ['offsets that fall', withOffset(2, 3)],
    [
      'a large offset that is right in its low half',
      withOffset(1, 2n ** 32n + 22n, new arrow.LargeUtf8()),
    ],
    ['a view that is too long', withViewWord(0, 23)],
    ['a view of negative length', withViewWord(0, -1)],
    ['a view into no buffer', withViewWord(2, 3)],
    ['a view that starts before its buffer', withViewWord(3, -1)],
    ['an index past the dictionary', indexData([0, 3], dictionary)],
    ['a negative index', indexData([0, -1], dictionary, new arrow.Int8())],
    [
      'a wide index that is right in its low half',
      indexData([0, 2 ** 32], dictionary, new arrow.Int64()),
    ],
    ['an offset in a dictionary', indexData([0, 1], vectorOf(withOffset(1, 1000)))],
  ])('%s', (_, data) => {
    for (const copies of [1, 3000]) {
      const vector = new arrow.Vector(new Array(copies).fill(data));
      expectError(() => sortIndices([vector], { limit: 1 }), 'INVALID_INPUT', 'outside its buffer');
    }
    expect(orderOf([dictionary])).toEqual([1, 0, 2]);
  });

  test("an index into the next chunk's dictionary", () => {
    const other = vectorOf(offsetData(['a']));
    const vector = vectorOf(indexData([1], other), indexData([0], dictionary));
    expectError(() => sortIndices([vector]), 'INVALID_INPUT', 'outside its buffer');
  });

  test('any damage gives that error or some order, and changes no buffer', () => {
    const makers = [
      () => offsetData(LONG),
      () => viewData(LONG),
      () => indexData([2, 0, 1], dictionary),
    ];
    const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(fc.constantFrom(...makers), damage, (make, changes) => {
        const data = make();
        const bytes = new Uint8Array((data.valueOffsets ?? data.values).buffer);
        for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
        const before = [bytes.slice(), data.values.slice()];
        let outcome;
        try {
          outcome = orderOf([vectorOf(data)]).sort();
        } catch ({ code }) {
          outcome = code;
        }
        expect([[0, 1, 2], 'INVALID_INPUT']).toContainEqual(outcome);
        expect([bytes, data.values]).toEqual(before);
      }),
    );
  });
});

describe('the text that becomes strings', () => {
  function decodedBy(values, options) {
    const decode = jest.spyOn(TextDecoder.prototype, 'decode');
    sortIndices([{ values, ...options }]);
    return decode.mock.results.map(({ value }) => value).join('');
  }
  const names = vectorOf(offsetData(['Oslo', 'Århus', null, 'N/A', 'Bergen']));

  test.each([
    [{ collation: 'binary' }, ''],
    [{}, 'Århus '],
    [{ collation: 'natural' }, 'Århus '],
    [{ missing: ['N/A'] }, 'Århus N/A '],
    [{ collation: new Intl.Collator('da') }, 'Oslo Århus N/A Bergen '],
  ])('under %j is %j', (options, expected) => expect(decodedBy(names, options)).toBe(expected));

  test('is none under `as`', () => {
    const values = vectorOf(offsetData(['2 kB', null, '30 B']));
    expect(decodedBy(values, { as: 'bytes' })).toBe('');
    expect(orderOf([{ values, as: 'bytes' }])).toEqual([2, 0, 1]);
  });

  test('may be more than one call decodes', () => {
    const values = vectorOf(offsetData(['É', 'à', 'Z'].map((last) => 'é'.repeat(3e6) + last)));
    expect(orderOf([values])).toEqual([2, 1, 0]);
  });

  test('is each entry once, for a dictionary that grows and is marked as ordered', () => {
    const type = new arrow.Dictionary(new arrow.Utf8(), new arrow.Int8(), null, true);
    const builder = arrow.makeBuilder({ type });
    const chunks = [
      ['à', 'à'],
      ['à', 'é'],
      ['ü', 'à'],
    ].map((items) => {
      for (const item of items) builder.append(item);
      return builder.flush();
    });
    expect(decodedBy(vectorOf(...chunks), {})).toBe('à é ü ');
  });
});

test('a column that a table has lengthened with nulls', () => {
  const short = [new arrow.Utf8(), new arrow.Dictionary(new arrow.Utf8(), new arrow.Int32())];
  for (const type of short) {
    const [data] = arrow.vectorFromArray(['b', 'a'], type).data;
    const vector = vectorOf(data._changeLengthAndBackfillNullBitmap(100));
    expect(orderOf([vector], { limit: 4 })).toEqual([1, 0, 2, 3]);
  }
});

test('chunks of several types go by their values', () => {
  const numbers = [
    Int32Array.of(3, -1),
    Float64Array.of(2.5),
    BigInt64Array.of(-2n),
    BigUint64Array.of(1n),
  ];
  expect(orderOf([vectorOf(...numbers.map((values) => arrow.makeVector(values).data[0]))])).toEqual(
    [3, 1, 4, 2, 0],
  );
});

test('a page of binary goes by its bytes, whatever the collation', () => {
  const items = Array.from({ length: 9000 }, (_, i) =>
    Uint8Array.of(0x41 + ((i * 7) % 190), i % 251),
  );
  const values = flechette.columnFromArray(items, flechette.binary());
  const expected = [...items.keys()].sort(
    (a, b) => items[b][0] - items[a][0] || items[b][1] - items[a][1],
  );
  expect(orderOf([{ values, direction: 'desc' }], { limit: 60 })).toEqual(expected.slice(0, 60));
});

test.each([
  [['a', 'b', null], { nulls: 'highest', direction: 'desc' }, undefined],
  [['a', 'A', 'b'], { direction: 'desc' }, undefined],
  [['a', 'b', null], { nulls: 'lowest', direction: 'desc' }, '["a", "b", null]'],
  [['a', 'b', 'é'], { missing: ['a'] }, '["a", "b", "é"]'],
  [Array.from({ length: 21 }, (_, i) => -i - 1), {}, '-19, -20, ...]'],
])('an ordered dictionary of %j under %j', (entries, options, quoted) => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
  const isText = typeof entries[0] === 'string';
  const dictionary = isText ? vectorOf(offsetData(entries)) : arrow.vectorFromArray(entries);
  const type = new arrow.Dictionary(dictionary.type, new arrow.Int8(), null, true);
  const values = vectorOf(arrow.makeData({ type, data: Int8Array.of(1, 0), dictionary }));
  sortIndices([{ values, ...options }]);
  expect(warn.mock.calls.flat()).toEqual(quoted ? [expect.stringContaining(quoted)] : []);
});
