// A connector names its own operators and aggregate functions, and its schema says what they mean.

import { jest } from '@jest/globals';
import { orderRows } from 'orderby-wasm/ndc';
import { expectError, idsOf, unreadableRows } from '../../support/expectations.js';
import { itemsPassing } from '../../support/ndc-predicates.js';
import {
  aggregate,
  asc,
  column,
  comparison,
  relationship,
  scalar,
  single,
  STAR_COUNT,
  step,
} from '../../support/ndc-requests.js';

const warn = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
beforeEach(() => warn.mockClear());

const named = (name) => ({ type: 'named', name });
const CUSTOM = { type: 'custom', argument_type: named('text'), result_type: named('text') };
const scalarType = (type, comparison_operators, aggregate_functions) => ({
  representation: { type },
  comparison_operators,
  aggregate_functions,
});

const items = [
  { id: 0, name: 'Oak', size: '10', tags: ['old'] },
  { id: 1, name: 'oaken', size: '9', tags: [] },
  { id: 2, name: 'cloak', size: '100', tags: ['new'] },
  { id: 3, name: 'CLOAKS', size: null, tags: [] },
];
// Each of the four functions puts the items in another order.
const parts = [[1, 20], [9, 9, 9], [11], [2, 3, 4, 5]].flatMap((sizes, parent) =>
  sizes.map((size) => ({ parent, size: String(size) })),
);

function optionsWith(scalarTypes, rest) {
  const fields = {
    id: { type: named('key') },
    parent: { type: named('key') },
    name: { type: named('text') },
    size: { type: { type: 'nullable', underlying_type: named('big') } },
    tags: { type: { type: 'array', element_type: named('text') } },
  };
  const schema = {
    scalar_types: {
      key: scalarType('int32'),
      text: scalarType('string'),
      big: scalarType('int64'),
      ...scalarTypes,
    },
    object_types: { item: { fields } },
    collections: ['items', 'parts'].map((name) => ({ name, type: 'item' })),
    ...rest,
  };
  const relationships = { parts: relationship('parts', { id: ['parent'] }) };
  return { schema, collection: 'items', collections: { parts }, relationships };
}

const passing = (predicate, options) => idsOf(itemsPassing(items, predicate, options));
const ofParts = (name) => aggregate(single(name, 'size'), step('parts'));
const orderBy = (target, options, rows = items) =>
  idsOf(orderRows(rows, { elements: [asc(target)] }, options));

describe('an operator', () => {
  test.each([
    ['equal', 'size', '10', [0]],
    ['in', 'size', ['9', '100'], [1, 2]],
    ['less_than', 'size', '10', [1]],
    ['less_than_or_equal', 'size', '10', [0, 1]],
    ['greater_than', 'size', '10', [2]],
    ['greater_than_or_equal', 'size', '10', [0, 2]],
    ['contains', 'name', 'oak', [1, 2]],
    ['contains_insensitive', 'name', 'oak', [0, 1, 2, 3]],
    ['starts_with', 'name', 'oak', [1]],
    ['starts_with_insensitive', 'name', 'oak', [0, 1]],
    ['ends_with', 'name', 'oak', [2]],
    ['ends_with_insensitive', 'name', 'oak', [0, 2]],
    ['starts_with', 'size', '10', [0, 2]],
  ])('of the kind %s on %s', (type, name, value, expected) => {
    const own = { _own: { type } };
    const options = optionsWith({ text: scalarType('string', own), big: scalarType('int64', own) });
    expect(passing(comparison(name, '_own', scalar(value)), options)).toEqual(expected);
    expect(warn).not.toHaveBeenCalled();
  });

  test('is looked up in the type of its left side', () => {
    const options = optionsWith({
      text: scalarType('string', { _is: { type: 'equal' } }),
      big: scalarType('int64', { _is: { type: 'greater_than' } }),
    });
    expect(passing(comparison('size', '_is', column('id')), options)).toEqual([0, 1, 2]);
    const tagged = {
      type: 'exists',
      in_collection: { type: 'nested_scalar_collection', column_name: 'tags' },
      predicate: comparison('__value', '_is', scalar('new')),
    };
    expect(passing(tagged, options)).toEqual([2]);
    expectError(
      () => passing(comparison('id', '_is', column('size')), options),
      'INVALID_SPECIFICATION',
      '"_is"',
    );
  });

  test.each([
    ['a count', aggregate(STAR_COUNT, step('parts')), '_count', 2, [1, 3]],
    [
      'a count of a column',
      aggregate({ type: 'column_count', column: 'size', distinct: true }, step('parts')),
      '_count',
      1,
      [0, 3],
    ],
    ['a maximum', ofParts('greatest'), '_big', '10', [0, 2]],
    ['a sum', ofParts('total'), '_total', '14', [0, 1]],
    ['a mean', ofParts('mean'), '_mean', 10.5, [2]],
    ['a sum that is not declared', ofParts('sum'), '_big', '14', [0, 1]],
  ])('on %s is looked up in the type of the result', (_what, target, name, value, expected) => {
    const above = (own) => ({ [own]: { type: 'greater_than' } });
    const scalarTypes = {
      big: scalarType('int64', above('_big'), {
        greatest: { type: 'max' },
        total: { type: 'sum', result_type: 'huge' },
        mean: { type: 'average', result_type: 'real' },
      }),
      huge: scalarType('biginteger', above('_total')),
      real: scalarType('float64', above('_mean')),
      tally: scalarType('int32', above('_count')),
    };
    const capabilities = { query: { aggregates: { count_scalar_type: 'tally' } } };
    const options = optionsWith(scalarTypes, { capabilities });
    expect(passing(comparison(target, name, scalar(value)), options)).toEqual(expected);
  });
});

test.each([
  ['min', [0, 3, 1, 2]],
  ['max', [3, 1, 2, 0]],
  ['sum', [2, 3, 0, 1]],
  ['average', [3, 1, 0, 2]],
])('an aggregate function of the kind %s', (type, expected) => {
  const options = optionsWith({ big: scalarType('int64', {}, { own: { type } }) });
  expect(orderBy(ofParts('own'), options)).toEqual(expected);
  expect(warn).not.toHaveBeenCalled();
});

describe('a built-in name', () => {
  const containsOak = comparison('name', 'contains', scalar('oak'));
  const declaring = (operators, functions, rest) =>
    optionsWith(
      { text: scalarType('string', operators), big: scalarType('int64', operators, functions) },
      rest,
    );

  test('means what the schema says', () => {
    const options = declaring({ contains: { type: 'contains_insensitive' } });
    expect(passing(containsOak, options)).toEqual([0, 1, 2, 3]);
  });

  test.each([
    [{ _eq: { type: 'equal' } }],
    [{ contains: { argument_type: named('text') }, max: { result_type: named('big') } }],
    [{ contains: 'custom', max: null }],
    [{ contains: { type: 5 }, max: { type: 'max', result_type: 'absent' } }],
    [[]],
    ['none'],
  ])('keeps its meaning beside the definitions %j', (definitions) => {
    const options = declaring(definitions, definitions, { capabilities: definitions });
    expect(passing(containsOak, options)).toEqual([1, 2]);
    expect(passing(comparison(ofParts('max'), 'gt', scalar('10')), options)).toEqual([0, 2]);
    const count = aggregate(STAR_COUNT, step('parts'));
    expect(passing(comparison(count, 'eq', scalar(1)), options)).toEqual([2]);
    expect(warn).not.toHaveBeenCalled();
  });

  test('keeps its meaning if it is custom, with one warning', () => {
    const options = declaring({ contains: CUSTOM }, { avg: CUSTOM });
    for (let call = 0; call < 2; call++) {
      expect(passing(containsOak, options)).toEqual([1, 2]);
      expect(orderBy(ofParts('avg'), options)).toEqual([3, 1, 0, 2]);
    }
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/"contains".*custom/)],
      [expect.stringMatching(/"avg".*custom/)],
    ]);
  });

  test('like, which is custom in the reference connector, gives no warning', () => {
    const options = declaring({ like: CUSTOM });
    expect(passing(comparison('name', 'like', scalar('^.ak')), options)).toEqual([0, 1]);
    expect(warn).not.toHaveBeenCalled();
  });
});

describe('before any row is read', () => {
  const options = optionsWith({
    text: scalarType('string', {
      _eq: { type: 'equal' },
      _ilike: CUSTOM,
      _near: { type: 'constructor' },
    }),
    big: scalarType('int64', {}, { stddev: CUSTOM, mean: { type: 'average' } }),
  });
  const filteredBy = (operator) =>
    aggregate(STAR_COUNT, step('parts', { predicate: comparison('name', operator, scalar('a')) }));

  test.each([
    ['a custom operator', filteredBy('_ilike'), /operator is "_ilike".*custom/],
    ['a custom function', ofParts('stddev'), /function is "stddev".*custom/],
    ['an unknown kind', filteredBy('_near'), /operator is "_near".*constructor/],
    ['an unknown operator', filteredBy('toString'), /one of _eq, eq, in,.*"toString"/],
    ['an unknown function', ofParts('average'), /one of mean, min,.*"average"/],
  ])('%s is refused by name', (_what, target, mention) => {
    expectError(() => orderBy(target, options, unreadableRows()), 'INVALID_SPECIFICATION', mention);
  });
});

test('the order_by of a grouping is refused, or warns', () => {
  expectError(() => orderBy({ type: 'dimension', index: 0 }), 'INVALID_SPECIFICATION', 'dimension');
  expect(orderBy({ type: 'aggregate', aggregate: STAR_COUNT })).toEqual([0, 1, 2, 3]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('groups')]]);
});
