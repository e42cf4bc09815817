import * as flechette from '@uwdata/flechette';
import { sort, sortIndices } from 'orderby-wasm';
import { expectError, idsOf } from '../support/expectations.js';

const indices = (column, options) => [...sortIndices([column], options)];

describe('missing', () => {
  test('on a key, a column and a call', () => {
    const trees = ['pine', '', 'ash'];
    expect(sort(trees, { missing: [''] })).toEqual(['ash', 'pine', '']);
    expect(sort(trees, '-', { missing: [''], nulls: 'first' })).toEqual(['', 'pine', 'ash']);
    expect(indices({ values: trees, missing: [''] })).toEqual([2, 0, 1]);
    expect(indices(trees, { missing: [''] })).toEqual([2, 0, 1]);
  });

  test("a key's list replaces the call's", () => {
    expect(sort(['a', '', '-'], { missing: ['-'] }, { missing: [''] })).toEqual(['', 'a', '-']);
  });

  test('ties with null, so that the next key decides', () => {
    const rows = ['', null, 'n/a', 'x'].map((name, id) => ({ id, name }));
    expect(idsOf(sort(rows, ['name', '-id'], { missing: ['', 'n/a'] }))).toEqual([3, 2, 1, 0]);
  });

  test('goes by value: text exactly, Dates by time, and a bigint as its number', () => {
    const missing = [-1, 0, new Date(5), 'x'];
    const items = [-1n, -0, new Date(5), 'x', 'X', '0', 5, false];
    expect(sort(items, { missing })).toEqual([false, 5, '0', 'X', ...items.slice(0, 4)]);
    expect(indices(BigInt64Array.of(-1n, 3n, 2n), { missing })).toEqual([2, 1, 0]);
    expect(indices(Float64Array.of(-1, 3, 2), { missing })).toEqual([2, 1, 0]);
  });

  test('keeps those values from compare', () => {
    const compare = (a, b) => a.length - b.length;
    expect(sort(['', 'pine', 'ash'], { compare, missing: [''] })).toEqual(['ash', 'pine', '']);
  });
});

describe('order', () => {
  const order = ['low', 'medium', 'high'];
  const levels = ['high', null, 'urgent', 'low', 7, 'medium', 'Other'];

  test('comes first, then the rest in their usual order, then missing values', () => {
    expect(sort(levels, { order })).toEqual([...order, 7, 'Other', 'urgent', null]);
    expect(indices({ values: levels, order })).toEqual([3, 5, 0, 4, 6, 2, 1]);
  });

  test('is reversed with the direction', () => {
    expect(sort(levels, { order, direction: 'desc' })).toEqual([
      'urgent',
      'Other',
      7,
      'high',
      'medium',
      'low',
      null,
    ]);
  });

  test('takes any value, at its first place, even one that is otherwise missing', () => {
    const object = {};
    const listed = [true, null, object, '', 3];
    expect(
      sort([1, 3, '', object, null, true], { order: [...listed, true] }, { missing: [''] }),
    ).toEqual([...listed, 1]);
  });

  test('leaves the rest to as, a collator or compare', () => {
    expect(sort(['10', 'free', '9'], { order: ['free'], as: 'number' })).toEqual([
      'free',
      '9',
      '10',
    ]);
    expect(sort(['ä', 'z', 'ö'], { order: ['ö'], collation: new Intl.Collator('sv') })).toEqual([
      'ö',
      'z',
      'ä',
    ]);
    expect(sort([1, 2, 3], { order: [2], compare: (a, b) => b - a })).toEqual([2, 3, 1]);
  });
});

describe('in an Arrow vector', () => {
  const DAY = 86_400_000;
  const days = [0, 2 * DAY, DAY].map((time) => new Date(time));

  test.each([
    ['text', ['a', 'c', 'b'], flechette.dictionary(flechette.utf8())],
    ['decimals', [0.07, 2, 1.5], flechette.decimal(10, 2)],
    ['days', days, flechette.dateDay()],
    ['seconds', days.map((day) => new Date(+day + 1000)), flechette.timestamp(0)],
    ['nanoseconds', days.map((day) => new Date(+day + 1)), flechette.timestamp(3)],
  ])('they name %s by value', (_, items, type) => {
    const values = flechette.columnFromArray(items, type);
    expect(indices({ values, missing: [items[0], 0.001, ''] })).toEqual([2, 1, 0]);
    expect(indices({ values, order: [items[1]] })).toEqual([1, 0, 2]);
  });

  test('as reads its text', () => {
    expect(indices({ values: flechette.columnFromArray(['10', null, '9']), as: 'number' })).toEqual(
      [2, 0, 1],
    );
  });
});

test.each([
  [[{ missing: '' }], 'keys[0].missing must be an array'],
  [[{ order: new Set() }], 'keys[0].order must be an array'],
  [['a', { missing: 0 }], 'missing must be an array'],
  [['a', { order: [] }], 'Unknown option "order"'],
])('%j is refused', (args, mention) =>
  expectError(() => sort([], ...args), 'INVALID_OPTION', mention),
);
