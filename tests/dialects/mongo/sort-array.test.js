import { jest } from '@jest/globals';
import * as bson from 'bson';
import fc from 'fast-check';
import { aggregate } from 'mingo';
import { sortArray } from 'orderby-wasm/mongo';
import * as any from '../../support/arbitraries.js';
import { compareBson } from '../../support/bson-reference.js';
import {
  deepFreeze,
  expectError,
  expectSameOrder,
  idsOf,
  unreadableRows,
} from '../../support/expectations.js';
import { seeded, shuffled } from '../../support/random.js';
import { sortedBy } from '../../support/references.js';

const { Binary, BSONRegExp, BSONSymbol, Code, Decimal128, Double, Int32, Long } = bson;
const sorted = (input, sortBy = 1, options) => sortArray({ input, sortBy }, options);

function expectAscending(items, options) {
  expectSameOrder(sorted(shuffled(items, seeded(3)), 1, options), items);
  const wrapped = items.map((item) => ({ list: [item] }));
  expectSameOrder(sorted(wrapped.toReversed(), 1, options), wrapped);
}

describe("the document's examples", () => {
  const ships = deepFreeze([
    { id: 0, name: 'tern', tons: 40, port: { quay: 3, town: 'Bergen' } },
    { id: 1, name: 'gull', tons: 75, port: { quay: 1, town: 'Visby' } },
    { id: 2, name: 'auk', tons: 40, port: { quay: 2, town: 'Kiel' } },
  ]);

  test.each([
    [{ name: 1 }, [2, 1, 0]],
    [{ 'port.town': -1 }, [1, 2, 0]],
    [{ tons: -1, name: 1 }, [1, 2, 0]],
  ])('by %j', (sortBy, ids) => expect(idsOf(sorted(ships, sortBy))).toEqual(ids));

  test('integers', () => expect(sorted([2, 30, 2, 7])).toEqual([2, 2, 7, 30]));

  test('mixed types, whole and by a field', () => {
    const decimal = new Decimal128('8.5');
    const [text, empty, nested] = [{ k: 'x' }, { k: null }, { k: { deep: true } }];
    const items = [9, text, 'word', nested, decimal, empty, 8];
    expectSameOrder(sorted(items), [8, decimal, 9, 'word', empty, text, nested]);
    expectSameOrder(sorted(items, { k: 1 }), [9, 'word', decimal, empty, 8, text, nested]);
  });

  test('nullish input gives null', () => {
    expect([sorted(null), sorted(undefined)]).toEqual([null, null]);
  });

  test('paths do not enter arrays', () => {
    const rows = [9, 1].map((n, id) => ({ id, list: [{ n }, n] }));
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
    expect(idsOf(sorted(rows, { 'list.1': 1 }, { positional: false }))).toEqual([0, 1]);
    expect(idsOf(sorted(rows, { list: 1 }))).toEqual([1, 0]);
    expect(warn).not.toHaveBeenCalled();
    for (const path of ['list.1', 'list.n', 'list.0.n']) {
      expect(idsOf(sorted(rows, { [path]: 1 }))).toEqual([0, 1]);
    }
    expect(warn.mock.calls).toEqual([[expect.stringContaining('positional: true')]]);
    warn.mockRestore();
  });

  test('with positional, numeric parts index arrays, as on the server', () => {
    const rows = [9, 1].map((n, id) => ({ id, list: [{ n }, n] }));
    const firstBy = (path) => sorted(rows, { [path]: 1 }, { positional: true })[0].id;
    expect(['list.1', 'list.0.n', 'list.n', 'list.01'].map(firstBy)).toEqual([1, 1, 0, 0]);
    expectError(() => sorted(rows, 1, { positional: 1 }), 2, 'positional');
  });
});

test('binary of subtype 2 counts as four bytes longer', () => {
  const binary = (length, subtype) => new bson.Binary(new Uint8Array(length), subtype);
  expectAscending([binary(2, 0), binary(5, 0), binary(1, 2), binary(5, 3)]);
});

test('every type has its place', () => {
  expectAscending([
    new bson.MinKey(),
    null,
    ...[NaN, new Decimal128('-Infinity'), new Int32(-1), new Decimal128('0.1'), 0.1],
    ...[2 ** 53, Long.fromBigInt(2n ** 53n + 1n), new Decimal128('1E+400'), new Double(Infinity)],
    ...['a', new BSONSymbol('b'), '\uffff', '😀'],
    ...[{}, new bson.DBRef('c', 1), { a: 'x' }, new Map([['b', 'x']]), [], [1], [1, 0], [2]],
    ...[Uint8Array.of(9), new Binary(Uint8Array.of(0), 4), Buffer.from([0, 0])],
    ...[new bson.ObjectId('0f'.repeat(12)), new bson.ObjectId('f0'.repeat(12)), false, true],
    ...[new Date(-1), new Date(0)],
    ...[new bson.Timestamp({ t: 1, i: 9 }), new bson.Timestamp({ t: 2 ** 32 - 1, i: 0 })],
    ...[/a/, new BSONRegExp('a', 'i'), /b/, new Code('z'), new Code('a', { x: 1 })],
    new bson.MaxKey(),
  ]);
});

test('a Map keeps the priority of integer-like names, and dotted names are tried whole', () => {
  const rows = [
    { id: 0, 1: 0, 2: 1, 'a.b': 1, a: { b: 0 } },
    { id: 1, 1: 1, 2: 0, a: new Map([['b', 0.5]]) },
  ];
  expect(
    idsOf(
      sorted(
        rows,
        new Map([
          ['2', 1],
          ['1', 1],
        ]),
      ),
    ),
  ).toEqual([1, 0]);
  expect(idsOf(sorted(rows, { 'a.b': new Int32(1) }))).toEqual([1, 0]);
});

const scalar = fc.oneof(
  any.nullish,
  any.number,
  any.bigint,
  any.text,
  any.date,
  fc.boolean(),
  fc.constantFrom(NaN, /a/, /a/g, /ab/),
  fc.uint8Array({ maxLength: 3, max: 2 }),
  any.number.map((value) => new Double(value)),
  any.bigint.map((value) => Long.fromBigInt(BigInt.asIntN(64, value))),
  fc
    .tuple(fc.integer({ min: -30, max: 30 }), fc.constantFrom(-400, -2, -1, 0, 1, 400))
    .map(([digits, exponent]) => new Decimal128(`${digits}E${exponent}`)),
);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    scalar,
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom('a', 'b', 'a\0', ''), tie('value'), { maxKeys: 2 }),
  ),
}));

test.each([
  ['code points', undefined, undefined],
  [
    'a collation',
    { locale: 'en', strength: 1 },
    new Intl.Collator('en', { sensitivity: 'base' }).compare,
  ],
])('agrees with the reference under %s', (_, collation, compare) => {
  fc.assert(
    fc.property(any.table(value, 40), any.signedFields, (rows, fields) => {
      const comparators = fields.map(
        ([name, sign]) =>
          (a, b) =>
            sign * compareBson(a[name], b[name], compare),
      );
      const actual = sorted(rows, Object.fromEntries(fields), { collation });
      expectSameOrder(actual, sortedBy(rows, comparators));
    }),
  );
});

test('numbers of all classes compare exactly', () => {
  const numeric = scalar.filter((x) => compareBson(x, null) > 0 && compareBson(x, '') < 0);
  fc.assert(
    fc.property(fc.array(numeric, { maxLength: 40, size: 'max' }), (items) =>
      expectSameOrder(sorted(items), sortedBy(items, [compareBson])),
    ),
  );
});

// mingo departs from MongoDB on nested values, non-ASCII text and the order of ties.
test('agrees with mingo on the keys of scalars', () => {
  const simple = fc.oneof(fc.integer(), fc.string(), fc.boolean(), any.date, fc.constant(null));
  fc.assert(
    fc.property(any.table(simple), any.signedFields, (rows, fields) => {
      const sortBy = Object.fromEntries(fields);
      const project = { $project: { rows: { $sortArray: { input: '$rows', sortBy } } } };
      const keysOf = (list) => list.map((row) => fields.map(([name]) => row[name]));
      expect(keysOf(sorted(rows, sortBy))).toEqual(
        keysOf(aggregate([{ rows }], [project])[0].rows),
      );
    }),
    { numRuns: 100 },
  );
});

test.each([
  [{ locale: 'simple' }, ['B', 'a']],
  [{ locale: 'simple', strength: 1 }, ['B', 'a']],
  [{}, ['B', 'a']],
  [{ locale: 'sv' }, ['z', 'ä']],
  [{ locale: 'sv' }, ['va', 'w']],
  [{ locale: 'sv@collation=standard' }, ['w', 'va', 'z', 'ä']],
  [{ locale: 'sv@collation=search' }, ['w', 'va', 'z', 'ä']],
  [{ locale: 'fi@collation=search' }, ['w', 'va', 'z', 'ä']],
  [{ locale: 'cs@collation=search' }, ['ç', 'cz', 'ča']],
  [{ locale: 'zh@collation=standard' }, ['一', '啊', '波']],
  [{ locale: 'zh_Hant@collation=standard' }, ['一', '啊', '波']],
  [{ locale: 'zh_Hant' }, ['一', '波', '啊']],
  [{ locale: 'zh@collation=stroke' }, ['一', '波', '啊']],
  [{ locale: 'bo' }, ['ཊབ', 'ཏཀ']],
  [{ locale: 'de@collation=phonebook' }, ['äb', 'af']],
  [{ locale: 'en_US', numericOrdering: true }, ['2', '10']],
  [{ locale: 'en', caseFirst: 'upper' }, ['A', 'a']],
  [{ locale: 'en', alternate: 'shifted' }, ['ab', 'a-c']],
  [{ locale: 'en', strength: 1, caseLevel: true }, ['é', 'E']],
  [{ locale: 'en', strength: 2, caseLevel: true }, ['e', 'E', 'é']],
])('the collation %j', (collation, items) => expectAscending(items, { collation }));

test.each([
  [undefined, 2942500, 'argument'],
  [{ input: [], sortBy: 1, limit: 1 }, 2942501, 'limit'],
  [{ sortBy: 1 }, 2942502, 'input'],
  [{ input: [] }, 2942503, 'sortBy'],
  [{ input: 'abc', sortBy: 1 }, 2942504, 'input'],
  [{ input: [], sortBy: {} }, 2942505, 'sortBy'],
  [{ input: [], sortBy: { age: 'asc' } }, 2942505, 'age'],
  [{ input: null, sortBy: { 'a..b': 1 } }, 2942505, 'a..b'],
  [{ input: 5, sortBy: 2 }, 2942506, 'sortBy'],
  [{ input: [], sortBy: ['a'] }, 2942507, 'sortBy'],
])('%j is error %i', (argument, code, mention) => {
  expectError(() => sortArray(argument), code, mention);
});

test.each([
  ['locale', 'xx_YY'],
  ['strength', 5],
  ['backwards', true],
  ['maxVariable', 'space'],
  ['colour', 'red'],
])('collation.%s = %p is refused by name, before any row is read', (field, given) => {
  const collation = { locale: 'en', [field]: given };
  expectError(() => sorted(unreadableRows(), { a: 1 }, { collation }), 2, `collation.${field}`);
});
