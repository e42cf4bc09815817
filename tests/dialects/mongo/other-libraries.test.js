import * as bson7 from 'bson';
import * as bson4 from 'bson-4';
import * as bson5 from 'bson-5';
import * as bson6 from 'bson-6';
import fc from 'fast-check';
import mongoose from 'mongoose';
import { sortArray } from 'orderby-wasm/mongo';
import { expectError, expectSameOrder, idsOf } from '../../support/expectations.js';
import { seeded, shuffled } from '../../support/random.js';

const sorted = (input, sortBy = 1, options) => sortArray({ input, sortBy }, options);

/** Each entry holds one value of a type, and they ascend. */
const everyType = (bson) => [
  new bson.MinKey(),
  bson.Long.fromString('-9007199254740993'),
  new bson.Double(-(2 ** 53)),
  new bson.Int32(1),
  bson.Decimal128.fromString('1.5'),
  'a',
  new bson.BSONSymbol('b'),
  'c',
  new bson.DBRef('c', 1, null),
  new bson.DBRef('c', 1, undefined, { '#': 0 }),
  new bson.DBRef('c', 1, 'db'),
  new bson.Binary(Buffer.from([9])),
  new bson.Binary(Buffer.from([0]), 128),
  new bson.UUID('00000000-0000-4000-8000-000000000001'),
  new bson.ObjectId('0f'.repeat(12)),
  new bson.ObjectId('f0'.repeat(12)),
  new Date(0),
  new bson.Timestamp({ t: 1, i: 9 }),
  new bson.Timestamp({ t: 2, i: 1 }),
  new bson.Timestamp({ t: 2 ** 31, i: 0 }),
  new bson.BSONRegExp('a', 'i'),
  new bson.Code('a'),
  new bson.Code(function b() {}),
  new bson.Code('a', { x: 1 }),
  new bson.MaxKey(),
];

const VERSIONS = [bson4, bson5, bson6, bson7].map((bson, i) => [i + 4, bson]);

describe.each(VERSIONS)('bson %i', (_, bson) => {
  test('every type has its place, as an item, a field and a member', () => {
    const items = everyType(bson);
    expectSameOrder(sorted(shuffled(items, seeded(1))), items);
    const rows = items.map((k) => ({ k }));
    expectSameOrder(sorted(rows.toReversed(), { k: 1 }), rows);
    expectSameOrder(sorted(rows.toReversed()), rows);
  });

  test('values tie with those of version 7', () => {
    const latest = everyType(bson7);
    const pairs = everyType(bson).flatMap((item, i) => [item, latest[i], item]);
    expectSameOrder(sorted(pairs), pairs);
  });

  test("a class's own fields are not a document's", () => {
    const rows = [2, 1].map((i, id) => ({ id, at: new bson.Timestamp({ t: 0, i }) }));
    expect(idsOf(sorted(rows, { 'at.low': 1 }))).toEqual([0, 1]);
  });

  test.each([true, false])('a collation that was read with promoteValues: %p', (promoteValues) => {
    const reported = {
      locale: 'en',
      caseLevel: false,
      caseFirst: 'off',
      strength: 2,
      numericOrdering: true,
      alternate: 'non-ignorable',
      maxVariable: 'punct',
      normalization: false,
      backwards: false,
      version: '57.1',
    };
    const collation = bson.deserialize(bson.serialize(reported), { promoteValues });
    expect(sorted(['é', 'E10', 'E', 'e', 'e9'], 1, { collation })).toEqual(
      'E e é e9 E10'.split(' '),
    );
  });
});

test.each([
  [{ locale: 'fr_CA', backwards: true }, ['côte', 'coté']],
  [{ locale: 'da', caseFirst: 'upper' }, ['A', 'a', 'z', 'aa']],
  [{ locale: 'th', alternate: 'shifted', normalization: true }, ['ab', 'a-c']],
  [{ locale: 'zh' }, ['啊', '波', '一']],
  [{ locale: 'zh_Hant' }, ['一', '波', '啊']],
  [{ locale: 'en_US_POSIX' }, ['B', 'a']],
])("the server's full report of %j", (own, items) => {
  const common = { caseLevel: false, caseFirst: 'off', strength: 3, numericOrdering: false };
  const rest = { alternate: 'non-ignorable', maxVariable: 'punct', backwards: false };
  const collation = { ...common, ...rest, normalization: false, version: '57.1', ...own };
  expect(sorted(items.toReversed(), 1, { collation })).toEqual(items);
});

test('a strength of another type is still checked', () => {
  for (const strength of [new bson7.Int32(5), new bson7.Double(1.5), '2']) {
    const collation = { locale: 'en', strength };
    expectError(() => sorted([], 1, { collation }), 2, 'collation.strength');
  }
});

describe('_bsontype', () => {
  test('is data in a plain object', () => {
    const bare = Object.assign(Object.create(null), { _bsontype: 'MinKey' });
    const items = [{ _bsontype: 'MaxKey' }, bare, true];
    expectSameOrder(sorted(items.toReversed()), items);
  });

  test.each(['Long', 'Timestamp', 'Int32', 'Binary', 'DBRef', 'Vector'])(
    'of %s is refused on a class with other fields',
    (type) => {
      class Foreign {
        _bsontype = type;
        low_ = 1;
      }
      expectError(() => sorted([new Foreign(), new Foreign()]), 2, type);
    },
  );
});

describe('toBSON', () => {
  /** Sorts what the driver would store of the rows, and gives the rows themselves in that order. */
  function inStoredOrder(rows, sortBy) {
    const { stored } = bson7.deserialize(bson7.serialize({ stored: [...rows] }));
    return sorted(stored, sortBy).map((row) => rows[stored.indexOf(row)]);
  }

  class Wrapped {
    #value;
    noise = Math.PI;
    constructor(value) {
      this.#value = value;
    }
    toBSON() {
      return this.#value;
    }
  }

  test.each([0, 511, 512, 8191, 8192, 8999])('applies to row %i alone, under each key', (place) => {
    const rows = Array.from({ length: 9000 }, (_, i) => ({ a: i % 3, b: -i }));
    const expected = sorted(rows, { a: 1, b: 1 }).map(({ b }) => -b);
    rows[place] = new Wrapped(rows[place]);
    expect(sorted(rows, { a: 1, b: 1 })).toEqual(expected.map((i) => rows[i]));
  });

  test('applies to rows, steps of a path, values and members, plain or of a class', () => {
    const hooked = (inner) =>
      fc.oneof(
        inner,
        inner.map((value) => new Wrapped(value)),
        inner.map((value) => ({ a: 0, toBSON: () => value })),
      );
    const { value, document } = fc.letrec((tie) => ({
      document: fc.record({ a: tie('value'), b: tie('value') }, { requiredKeys: [] }),
      value: hooked(
        fc.oneof(
          { maxDepth: 3 },
          fc.constantFrom(null, 1, 2, 'x', 'y', true, new Date(0)),
          tie('document'),
          fc.array(tie('value'), { maxLength: 2 }),
        ),
      ),
    }));
    const twice = document.map((fields) => new Wrapped(new Wrapped(fields)));
    const rows = fc.array(fc.oneof(hooked(document), twice), { maxLength: 20, size: 'max' });
    const sortBy = fc.constantFrom(-1, { a: 1 }, { 'a.b': -1, b: 1 }, { 'a.a.a': 1 });
    fc.assert(
      fc.property(rows, sortBy, value, (list, by, a) => {
        const all = [...list, { a }];
        expectSameOrder(sorted(all, by), inStoredOrder(all, by));
      }),
    );
  });

  test('gives text that the collation applies to, and may leave a field out', () => {
    const items = ['a', 'B', 'c'].map((text) => new Wrapped(text));
    expectSameOrder(sorted(items.toReversed(), 1, { collation: { locale: 'en' } }), items);
    const rows = [
      { z: 0, id: 0 },
      { gone: new Wrapped(undefined), z: 1, id: 1 },
    ];
    expect(idsOf(sorted(rows))).toEqual([0, 1]);
  });

  describe('of Mongoose', () => {
    const part = new mongoose.Schema({ size: Number }, { _id: false });
    const Item = mongoose.model(
      'Item',
      new mongoose.Schema({
        price: { type: Number, get: (cents) => -cents },
        main: part,
        nested: { size: Number },
        parts: [part],
        tags: [String],
        byName: { type: Map, of: part },
        bytes: Buffer,
        exact: mongoose.Schema.Types.Decimal128,
      }),
    );
    const build = (n) =>
      new Item({
        _id: n.toString(16).padStart(24, '0'),
        price: n,
        main: { size: n },
        nested: { size: n },
        parts: [{ size: 1 }, { size: n }],
        tags: ['a', String(n).padStart(2)],
        byName: { first: { size: n } },
        bytes: Buffer.from([n]),
        exact: `${n}.5`,
      });
    const items = [1, 2, 10, 30].map(build);
    const mixed = [2, 0, 3, 1].map((i) => items[i]);
    const FIELDS = ['price', 'main', 'nested', 'parts', 'tags', 'byName', 'bytes', 'exact'];
    const PATHS = [...FIELDS, 'main.size', 'nested.size', 'byName.first.size'];

    test.each([1, ...PATHS.map((path) => ({ [path]: 1 }))])('documents by %j', (sortBy) => {
      expectSameOrder(sorted(mixed, sortBy), items);
    });

    test.each(PATHS)('a document inside a plain row by %s', (path) => {
      const rows = items.map((item) => ({ item }));
      expectSameOrder(sorted(rows.toReversed(), { [`item.${path}`]: 1 }), rows);
    });

    test.each(FIELDS.slice(1))("a document's %s as an item", (field) => {
      const values = items.map((item) => item[field]);
      expectSameOrder(sorted(values.toReversed()), values);
    });

    test("a document's array as the input, which stays unmodified", () => {
      const item = Item.hydrate({ parts: [{ size: 3 }, { size: 1 }], tags: ['b', 'a'] });
      expectSameOrder(sorted(item.parts, { size: 1 }), [item.parts[1], item.parts[0]]);
      expect(sorted(item.tags)).toEqual(['a', 'b']);
      expect([item.modifiedPaths(), item.toObject().tags]).toEqual([[], ['b', 'a']]);
    });
  });
});
