import fc from 'fast-check';
import { orderBy } from 'orderby-wasm/dart';
import * as any from '../../support/arbitraries.js';
import {
  deepFreeze,
  expectError,
  expectSameOrder,
  idsOf,
  unreadableRows,
} from '../../support/expectations.js';
import { compareByOperator, sortedBy } from '../../support/references.js';

describe("the document's examples", () => {
  const trees = deepFreeze(['pine', 'ash', 'elm']);
  const birds = deepFreeze([
    { id: 0, genus: 'Turdus', species: 'pilaris' },
    { id: 1, genus: 'Corvus', species: 'corax' },
    { id: 2, genus: 'Turdus', species: 'merula' },
  ]);

  test('items by themselves', () => {
    expect(orderBy(trees, '')).toEqual(['ash', 'elm', 'pine']);
    expect(orderBy(trees, '+')).toEqual(['ash', 'elm', 'pine']);
    expect(orderBy(trees, '-')).toEqual(['pine', 'elm', 'ash']);
    expect(orderBy(trees, '', true)).toEqual(['pine', 'elm', 'ash']);
  });

  test('a field, with ties kept in both directions', () => {
    expect(idsOf(orderBy(birds, 'genus'))).toEqual([1, 0, 2]);
    expect(idsOf(orderBy(birds, '-genus'))).toEqual([0, 2, 1]);
    expect(idsOf(orderBy(birds, 'genus', true))).toEqual([0, 2, 1]);
    expect(idsOf(orderBy(birds, '-genus', true))).toEqual([1, 0, 2]);
  });

  test('a callable, and a list of both kinds', () => {
    let calls = 0;
    const speciesOf = (bird) => (calls++, bird.species);
    expect(idsOf(orderBy(birds, ['genus', speciesOf]))).toEqual([1, 2, 0]);
    expect(calls).toBe(3);
    expect(idsOf(orderBy(birds, speciesOf))).toEqual([1, 2, 0]);
    expect(idsOf(orderBy(birds, ['genus', 'species']))).toEqual([1, 2, 0]);
  });
});

function compareInDart(a, b) {
  const [hasA, hasB] = [a, b].map((value) => value !== null && value !== undefined);
  if (!hasA || !hasB) return hasA - hasB;
  return (
    Number.isNaN(a) - Number.isNaN(b) ||
    compareByOperator(a, b) ||
    Object.is(b, -0) - Object.is(a, -0)
  );
}

test.each([
  ['numbers', fc.oneof(any.number, any.bigint, fc.constant(NaN))],
  ['text', any.text],
  ['dates', any.date],
])('agrees with the reference on %s', (_, value) => {
  const rows = any.table(fc.oneof(value, value, any.nullish));
  fc.assert(
    fc.property(rows, any.signedFields, fc.boolean(), (rows, fields, descending) => {
      const comparators = fields.map(
        ([name, sign]) =>
          (a, b) =>
            compareInDart(a[name], b[name]) * (descending ? -sign : sign),
      );
      expectSameOrder(orderBy(rows, any.toSigned(fields), descending), sortedBy(rows, comparators));
    }),
  );
});

test.each([[undefined], [null], [[]], [7]])('the expression %p gives the input back', (given) => {
  const items = [2, 1];
  expect(orderBy(items, given)).toBe(items);
});

test('null, iterables, maps and comparables', () => {
  expect(orderBy(null, 'a')).toBeNull();
  expect(orderBy(new Set(['a', 'B']), new Set(['']))).toEqual(['B', 'a']);
  const maps = [new Map([['n', 2]]), new Map([['n', 1]]), new Map()];
  expectSameOrder(orderBy(maps, 'n'), maps.toReversed());
  const versions = [2, 1].map((id) => ({ id, compareTo: (other) => id - other.id }));
  expect(idsOf(orderBy(versions, ''))).toEqual([1, 2]);
});

test('incomparable values are an error only where they would decide', () => {
  const rows = [
    { id: 1, group: 1, value: 'a' },
    { id: 0, group: 0, value: true },
    { id: 2, group: 1, value: 7 },
  ];
  expect(idsOf(orderBy(rows, ['id', 'value']))).toEqual([0, 1, 2]);
  expectError(() => orderBy(rows, ['group', 'value']), 'INCOMPARABLE', /0 and 2 .* "value"/);
  expectError(() => orderBy([true, false], ''), 'INCOMPARABLE', '0 and 1');
  expect(orderBy([true, null], '')).toEqual([null, true]);
});

test('a path through null gives null, but an index into it is an error', () => {
  expect(idsOf(orderBy([{ id: 0, a: { b: 1 } }, { id: 1 }], 'a.b'))).toEqual([1, 0]);
  expectError(() => orderBy([{}, {}], 'a[0]'), 'INVALID_INPUT', '[] on null');
});

test('a malformed expression is refused before any row is read', () => {
  expectError(() => orderBy(unreadableRows(), ['a', 7]), 'INVALID_SPECIFICATION', 'expression[1]');
  expectError(() => orderBy(unreadableRows(), ['a', 'b +']), 'EXPRESSION_SYNTAX', 'b +');
});
