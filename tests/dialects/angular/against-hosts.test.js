/** @jest-environment jsdom */

import Big from 'big.js';
import fc from 'fast-check';
import { orderBy } from 'orderby-wasm';
import * as any from '../../support/arbitraries.js';
import { expectSameOrder } from '../../support/expectations.js';
import { filterOf, loadAngularJs, loadAngularTs } from '../../support/hosts.js';
import { randomText, seeded, shuffled } from '../../support/random.js';
import { lengthened, onBothRoutes } from '../../support/routes.js';

const builtInOfAngularTs = filterOf(await loadAngularTs());
const builtInOfAngularJs = filterOf(loadAngularJs());

/** The filter with the core, and without it. */
async function filtersIn(load) {
  const filters = [];
  for (const { register } of onBothRoutes('angular')) {
    const angular = await load();
    filters.push(filterOf(angular, [register(angular)]));
  }
  return filters;
}
const [inAngularTs, inAngularJs] = [await filtersIn(loadAngularTs), await filtersIn(loadAngularJs)];

const primitive = fc.oneof(any.number, any.text, any.bigint, fc.boolean(), any.nullish);
const convertible = fc.oneof(
  any.date,
  fc.oneof(any.number, any.text, fc.boolean()).map((value) => ({ valueOf: () => value })),
  any.text.map((value) => ({ toString: () => value })),
  any.text.map((value) => ({ valueOf: () => ({ toString: () => value }) })),
  fc.array(fc.nat(12), { maxLength: 2 }),
  fc.constant(null).map(() => ({})),
  fc.constant(null).map(() => Object.create(null)),
);
const everyType = fc.oneof(primitive, convertible);

// Numerals of one length are in the order of their values, and none of these equals a number.
const numberOrBig = fc
  .integer({ min: 10, max: 99 })
  .map((n) => [new Big(n), { valueOf: () => n }, new Date(n)][n % 3]);

// AngularJS compares converted objects with `<`, which is an order only among some.
const angularJsTable = fc.oneof(
  any.table(fc.oneof(primitive, numberOrBig)),
  any.table(fc.oneof(primitive, any.date)),
  any.table(
    fc.oneof(
      primitive,
      any.text.map((value) => ({ toString: () => value })),
    ),
  ),
  any.table(
    fc.oneof(
      primitive,
      fc.constant(null).map(() => ({})),
    ),
  ),
);

const predicate = fc.constantFrom(
  'a',
  '+a',
  '-a',
  'b',
  '-b',
  '-c',
  '"c"',
  'no.such',
  (row) => row.b,
);
const expression = fc.oneof(predicate, fc.array(predicate, { maxLength: 3 }));

describe.each([
  ['orderBy, against AngularTS', orderBy, builtInOfAngularTs, any.table(everyType)],
  ...['with the core', 'without it'].flatMap((route, i) => [
    [`the filter in AngularTS, ${route}`, inAngularTs[i], builtInOfAngularTs, any.table(everyType)],
    [`the filter in AngularJS, ${route}`, inAngularJs[i], builtInOfAngularJs, angularJsTable],
  ]),
])('%s', (_, ours, builtIn, rows) => {
  const expectAgreement = (...args) => expectSameOrder(ours(...args), builtIn(...args));

  test('is not the built-in filter', () => {
    expect(() => builtIn([Symbol('a'), Symbol('b')])).toThrow();
    expect(ours([Symbol('a'), Symbol('b')])).toHaveLength(2);
  });

  test('rows of mixed types', () => {
    fc.assert(fc.property(rows, expression, fc.boolean(), expectAgreement));
  });

  test.each([
    ['text', any.text],
    ['numbers', any.number],
    ['bigints', any.bigint],
    ['dates', any.date],
    ['primitives', primitive],
  ])('plain lists of %s', (_, item) => {
    const list = fc.array(item, { maxLength: 70, size: 'max' });
    const itself = fc.constantFrom(undefined, '', '+', '-', [], 'length');
    fc.assert(fc.property(list, itself, fc.boolean(), expectAgreement));
  });

  test('lists with holes', () => {
    fc.assert(fc.property(fc.sparseArray(primitive), (list) => expectAgreement(list)));
  });

  test('a custom comparator gets the same calls', () => {
    const callsOf = (filter, list, by, reverse) => {
      const calls = [];
      const sorted = filter(list, by, reverse, (a, b) => {
        calls.push(a.value, a.type, a.index, b.value, b.type, b.index);
        return a.type === 'number' ? 0 : a.type.length - b.type.length;
      });
      return [...calls, ...sorted];
    };
    fc.assert(
      fc.property(rows, expression, fc.boolean(), (...args) =>
        expectSameOrder(callsOf(ours, ...args), callsOf(builtIn, ...args)),
      ),
      { numRuns: 100 },
    );
  });

  test.each(any.THRESHOLD_SIZES)('%i rows', (size) => {
    const random = seeded(size);
    const list = Array.from({ length: size }, () => ({
      few: Math.floor(random() * 5),
      double: random() < 0.1 ? null : (random() - 0.5) * 1e9,
      word: randomText(random, 'abABΣé', 0, 14),
    }));
    for (const by of ['-word', ['few', '-double']]) expectAgreement(shuffled(list, random), by);
  });
});

test('AngularJS compares objects that convert to numbers with those that convert to text', () => {
  const [ten, five, one] = [{ valueOf: () => 10 }, new Big(5), { valueOf: () => 1 }];
  const rows = lengthened([ten, five, one].map((a) => ({ a })));
  for (const filter of inAngularJs) {
    expectSameOrder(filter([ten, five, one]), [one, five, ten]);
    let calls = 0;
    expectSameOrder(
      filter(rows, ({ a }) => (calls++, a)),
      builtInOfAngularJs(rows, 'a'),
    );
    expect(calls).toBe(rows.length);
  }
});
