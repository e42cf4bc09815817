// Long vectors, which cross in several windows and whose pages are sifted. Each must give the order of
// an array of its values.

import * as flechette from '@uwdata/flechette';
import * as arrow from 'apache-arrow';
import fc from 'fast-check';
import { sortIndices } from 'orderby-wasm';
import { indexData, offsetData, viewData } from '../support/arrow-vectors.js';
import { seeded, shuffled } from '../support/random.js';

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const COLLATIONS = ['binary', 'binary', 'caseless', 'caseless', 'natural', new Intl.Collator('sv')];
const PAGES = [
  {},
  { limit: 1 },
  { limit: 50 },
  { offset: 20, limit: 30 },
  { offset: 900, limit: 900 },
];
const ASCII = ['a', 'A', 'b', 'Z', '_', '0', '7', '10', ' ', '\0', 'a long piece'];
const OTHERS = ['é', 'É', 'Σ', 'İ', '\u212a', '\uffff', '\ufffd', '\ufeff', '😀', '𐐀', '𐐨'];
const ODD_BYTES = [
  0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xc3, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5,
];

function chooser(seed) {
  const random = seeded(seed);
  const below = (limit) => Math.floor(random() * limit);
  const pick = (choices) => choices[below(choices.length)];
  const nullShare = pick([0, 0.001, 0.05, 0.7]);
  const list = (length, make) =>
    Array.from({ length }, (_, i) => (random() < nullShare ? null : make(i)));
  return { random, below, pick, list };
}

/** Gives strings, and in some columns bytes that need not be UTF-8. */
function textMaker({ random, below, pick }) {
  const [otherShare, oddShare] = [pick([0, 0.01, 0.5]), pick([0, 0, 0.2])];
  const prefix = pick(['', '', 'https://Example.com/', 'x'.repeat(70)]);
  const piece = () => pick(random() < otherShare ? OTHERS : ASCII);
  const start = () => (random() < 0.0003 ? prefix.slice(0, below(prefix.length)) : prefix);
  return () =>
    random() < oddShare
      ? Uint8Array.from({ length: below(6) }, () => pick(ODD_BYTES))
      : start() + Array.from({ length: below(7) }, piece).join('');
}

const decoded = (item) => (ArrayBuffer.isView(item) ? decoder.decode(item) : item);

function inChunks({ below, pick }, items, dataOf) {
  const cuts = [0, ...Array.from({ length: pick([0, 1, 5]) }, () => below(items.length))];
  cuts.sort((a, b) => a - b);
  return new arrow.Vector(cuts.map((cut, i) => dataOf(items.slice(cut, cuts[i + 1]))));
}

const ofText = (dataOf) => (choose, rows) => {
  const items = choose.list(rows, textMaker(choose));
  return [inChunks(choose, items, (part) => dataOf(part, choose)), items.map(decoded)];
};

/** Each chunk keeps the dictionary, extends it or replaces it. One may have none. */
function ofDictionaries(choose, rows) {
  const { below, pick, list } = choose;
  const text = textMaker(choose);
  const indexType = pick([new arrow.Uint8(), new arrow.Int16(), new arrow.Int64()]);
  const plain = [];
  let [dictionary, entries] = [undefined, []];
  const vector = inChunks(choose, new Array(rows), ({ length }) => {
    const change = dictionary ? pick(['keep', 'extend', 'replace', 'none']) : 'replace';
    const added = list(change === 'none' ? length : 1 + below(40), text);
    if (change === 'none') {
      for (const item of added) plain.push(decoded(item));
      return offsetData(added);
    }
    const more = new arrow.Vector([offsetData(added)]);
    if (change === 'extend')
      [dictionary, entries] = [dictionary.concat(more), [...entries, ...added]];
    if (change === 'replace') [dictionary, entries] = [more, added];
    const indices = list(length, () => below(entries.length));
    for (const index of indices) plain.push(index === null ? null : decoded(entries[index]));
    return indexData(indices, dictionary, indexType);
  });
  return [vector, plain];
}

const ofFlechette = (type, make) => (choose, rows) => {
  const range = choose.pick([3, 1000, 2 ** 30]);
  const [rising, falling] = [(i) => i, (i) => rows - i];
  const step = choose.pick([rising, falling, ...new Array(4).fill(() => choose.below(range))]);
  const items = choose.list(rows, (i) => make(step(i), choose));
  const maxBatchRows = choose.pick([700, 9000, rows]);
  const options = { maxBatchRows, useBigInt: true, useDecimalInt: true };
  const column = flechette.columnFromArray(items, type, options);
  return [column, Array.from(column)];
};

const ofWide =
  (shifts) =>
  (n, { pick }) =>
    BigInt(n - 500) * pick(shifts);

describe.each([
  ['Utf8', ofText((items) => offsetData(items))],
  ['LargeUtf8', ofText((items) => offsetData(items, new arrow.LargeUtf8()))],
  ['views', ofText((items) => viewData(items))],
  [
    'scattered views',
    ofText((items, { random }) => viewData(items, shuffled([...items.keys()], random))),
  ],
  ['dictionaries', ofDictionaries],
  ['bool', ofFlechette(flechette.bool(), (n) => n % 3 === 0)],
  ['int32', ofFlechette(flechette.int32(), (n) => n - 500)],
  ['int64 beyond doubles', ofFlechette(flechette.int64(), (n) => BigInt(n) - 2n ** 62n)],
  ['uint64', ofFlechette(flechette.uint64(), (n, { pick }) => BigInt(n) + pick([0n, 2n ** 63n]))],
  ['float32', ofFlechette(flechette.float32(), (n) => (n % 97 === 0 ? NaN : (n - 500) / 7))],
  ['decimal128', ofFlechette(flechette.decimal(38, 0), ofWide([1n, 1n, 2n ** 70n]))],
  [
    'a dictionary of numbers',
    ofFlechette(flechette.dictionary(flechette.float64()), (n) => n % 500),
  ],
])('%s', (_, makeColumn) => {
  const expectOrders = (seed, rows) => {
    const choose = chooser(seed);
    const { below, pick } = choose;
    const [whole, all] = makeColumn(choose, rows);
    const cut = whole instanceof arrow.Vector ? below(rows / 8) : 0;
    const [vector, plain] = [cut ? whole.slice(cut) : whole, all.slice(cut)];
    const labels = () => pick([[], [], [], [pick(plain), null, pick(plain), ''], [pick(plain)]]);
    const other = Int32Array.from(plain, () => below(pick([2, rows])));
    for (const page of PAGES) {
      const order = {
        direction: pick(['asc', 'desc']),
        nulls: pick(['first', 'last', 'highest']),
        collation: pick(COLLATIONS),
        order: labels(),
        missing: labels(),
      };
      const place = pick([(key) => [key], (key) => [key, other], (key) => [other, key, key]]);
      const [actual, expected] = [vector, plain].map((values) =>
        sortIndices(place({ values, ...order }), page),
      );
      const wrong = expected.findIndex((row, i) => row !== actual[i]);
      expect({ wrong, length: actual.length }).toEqual({ wrong: -1, length: expected.length });
    }
  };

  test.each([
    ['short', fc.integer({ min: 1, max: 60 }), 1 / 5],
    ['long', fc.constant(11_000), 1 / 50],
  ])('%s', (_name, rows, share) => {
    const numRuns = Math.ceil(share * fc.readConfigureGlobal().numRuns);
    fc.assert(fc.property(fc.noShrink(fc.nat()), rows, expectOrders), { numRuns });
  });
});

test.each([...new Set(COLLATIONS)])(
  'a page of text that each collation orders anew: %s',
  (collation) => {
    const { below, pick } = chooser(1);
    const name = () => `${pick(['a', 'B', 'c', 'D', 'Å', 'ä'])}${below(10 ** (1 + below(6)))}`;
    const plain = Array.from({ length: 20_000 }, () => `${pick(['Item', 'item'])} ${name()}`);
    const vector = new arrow.Vector([offsetData(plain)]);
    for (const direction of ['asc', 'desc']) {
      const pageOf = (values) => sortIndices([{ values, direction, collation }], { limit: 100 });
      expect(pageOf(vector)).toEqual(pageOf(plain));
    }
  },
);

test('labels name decimals that 64 bits do not hold', () => {
  const items = [-(2n ** 70n), 5n, 2n ** 70n, -(2n ** 80n)];
  const values = flechette.columnFromArray(items, flechette.decimal(38, 0));
  const key = { values, order: [items[2]], missing: [items[3]] };
  expect([...sortIndices([key])]).toEqual([2, 0, 1, 3]);
});
