// The order of values, against lodash itself.

import Decimal from 'decimal.js';
import fc from 'fast-check';
import _ from 'lodash';
import * as any from '../../support/arbitraries.js';
import cities from '../../support/cities.js';
import { isConsistent } from '../../support/consistency.js';
import { expectGroups, expectSameOrder } from '../../support/expectations.js';
import { seeded, shuffled } from '../../support/random.js';
import { lengthened, onBothRoutes } from '../../support/routes.js';

const setApart = fc.constantFrom(null, undefined, Symbol('a'), Symbol('b'), Object(Symbol('c')));
const converting = (value) =>
  fc.oneof(
    value.map(Object),
    value.map((result) => ({ valueOf: () => result })),
    value.map((result) => ({ toString: () => result })),
    value.map((result) => ({ [Symbol.toPrimitive]: (hint) => (hint === 'number' ? result : 0) })),
  );
const numeric = fc.oneof(any.number, any.bigint, any.date, fc.boolean(), converting(any.number));
const textual = fc.oneof(
  any.text,
  converting(any.text),
  fc.array(fc.nat(12), { maxLength: 2 }),
  any.number.map((value) => new Decimal(value)),
  fc.constantFrom({}, Math.abs, () => 1),
);
const KINDS = [any.number, any.text, numeric, textual].flatMap((kind) => [
  kind,
  fc.oneof(kind, setApart),
]);

const copies = onBothRoutes('lodash');
/** Sorts with the core and without it, which must agree. */
const [orderBy, sortBy] = ['orderBy', 'sortBy'].map((name) => (...call) => {
  const [inCore, inJs] = copies.map((copy) => copy[name](...call));
  expectSameOrder(inCore, inJs);
  return inCore;
});

const argumentsOf = (fields) => [
  fields.map(([name]) => name),
  fields.map(([, sign]) => (sign < 0 ? 'desc' : 'asc')),
];

test('columns of numbers or of text, with symbols, null and undefined among them', () => {
  fc.assert(
    fc.property(any.tableOfKinds(KINDS), any.signedFields, (rows, fields) => {
      const [names, orders] = argumentsOf(fields);
      expectSameOrder(orderBy(rows, names, orders), _.orderBy(rows, names, orders));
      expectSameOrder(sortBy(rows, ...names), _.sortBy(rows, ...names));
    }),
  );
});

test('numbers among numeric strings, wherever lodash is consistent', () => {
  const rows = any.table(fc.oneof({ arbitrary: any.comparableMix, weight: 9 }, setApart), 9);
  fc.assert(
    fc.property(rows, any.signedFields, (rows, fields) => {
      const byFirst = (count) => (some) => _.orderBy(some, ...argumentsOf(fields.slice(0, count)));
      fc.pre(fields.every((_field, i) => isConsistent(rows, byFirst(i + 1))));
      for (const list of [rows, lengthened(rows)])
        expectSameOrder(orderBy(list, ...argumentsOf(fields)), byFirst(fields.length)(list));
    }),
    { numRuns: 1500 },
  );
});

test('a later key may mix them in one way in each group', () => {
  const values = [
    [5, '2', 1],
    ['9', '10', 'a'],
    [100, '20', 3],
  ];
  const rows = lengthened(values.flatMap((list, group) => list.map((value) => ({ group, value }))));
  expectSameOrder(sortBy(rows, 'group', 'value'), _.sortBy(rows, 'group', 'value'));
});

test('in any column, numbers keep their order and strings theirs, whatever the order of the input', () => {
  const value = fc.oneof(any.comparableMix, any.number, any.text, setApart, fc.constant(NaN));
  fc.assert(
    fc.property(fc.array(value, { maxLength: 40, size: 'max' }), fc.nat(), (values, seed) => {
      const sorted = sortBy(values);
      for (const isOfKind of [_.isFinite, _.isString])
        expectSameOrder(sorted.filter(isOfKind), _.sortBy(values.filter(isOfKind)));
      const again = sortBy(shuffled(values, seeded(seed)));
      const isTie = (a, b) =>
        _.isSymbol(a) || _.isSymbol(b)
          ? _.isSymbol(a) && _.isSymbol(b)
          : _.eq(a, b) || (a >= b && a <= b);
      expect(again.filter((item, i) => !isTie(item, sorted[i]))).toEqual([]);
    }),
  );
});

test('what lodash leaves open has a fixed order', () => {
  const groups = [
    ['#'],
    ['-1'],
    [0, false],
    ['10'],
    [2, '2'],
    [5],
    ['N/A'],
    ['a'],
    [new Date(NaN), Object.create(null), { valueOf: () => undefined }],
    [Symbol('a'), Symbol('b')],
    [null],
    [undefined],
    [NaN, NaN],
  ].map((group) => group.map((value) => ({ value })));
  expectGroups((rows) => sortBy(rows, 'value'), groups);
  expectGroups((rows) => orderBy(rows, 'value', 'desc'), groups.toReversed());
});

test.each(['asc', 'desc'])(
  'NaN and an invalid date have the places that lodash gives them, %s',
  (order) => {
    for (const first of [3, 'a', new Date(NaN)]) {
      const values = [NaN, undefined, first, null, Symbol('s')];
      expectSameOrder(orderBy(values, [], order), _.orderBy(values, [], order));
    }
  },
);

test.each([
  [['population'], ['desc']],
  [['name'], []],
  [
    ['country', 'loc.coordinates[1]'],
    ['desc', 'asc'],
  ],
  [[{ country: 'NO' }, 'altName', (city) => city.name.length], ['desc']],
])('the cities by %j', (iteratees, orders) => {
  expectSameOrder(orderBy(cities, iteratees, orders), _.orderBy(cities, iteratees, orders));
});
