import { expectError } from '../../support/expectations.js';
import { itemsPassing } from '../../support/ndc-predicates.js';
import {
  aggregate,
  column,
  comparison,
  relationship,
  scalar,
  STAR_COUNT,
  step,
} from '../../support/ndc-requests.js';

const items = [
  { id: 'a', size: 1, limit: 2, name: 'Red Fox', tags: ['x'], parts: [{ weight: 1 }] },
  { id: 'b', size: 2, limit: 2, name: 'red deer', tags: [], parts: [{ weight: 9 }] },
  { id: 'c', size: 3, limit: 2, name: null, tags: ['x', 'y'], parts: [] },
];
const notes = [
  { item: 'a', stars: 1 },
  { item: 'a', stars: 5 },
  { item: 'c', stars: 2 },
];
const options = {
  collections: { items, notes },
  relationships: {
    itself: relationship('items', { id: ['id'] }),
    notes: relationship('notes', { id: ['item'] }),
  },
  variables: { two: 2 },
};

function passing(predicate) {
  return itemsPassing(items, predicate, options)
    .map(({ id }) => id)
    .join('');
}

test.each([
  ['size', 'eq', 2, 'b'],
  ['tags', 'eq', ['x'], 'a'],
  ['size', 'in', [1, 3], 'ac'],
  ['size', 'gt', 2, 'c'],
  ['size', 'gte', 2, 'bc'],
  ['size', 'lt', 2, 'a'],
  ['name', 'lte', 'Z', 'a'],
  ['name', 'contains', 'Fox', 'a'],
  ['name', 'icontains', 'DEER', 'b'],
  ['name', 'starts_with', 'red', 'b'],
  ['name', 'istarts_with', 'RED', 'ab'],
  ['name', 'ends_with', 'fox', ''],
  ['name', 'iends_with', 'fox', 'a'],
  ['name', 'like', 'e{2}', 'b'],
  ['name', 'like', '(?i)^RED', 'ab'],
])('%s %s %j', (name, operator, value, expected) => {
  expect(passing(comparison(name, operator, scalar(value)))).toBe(expected);
});

const small = comparison('size', 'lt', scalar(3));
const large = comparison('size', 'gt', scalar(1));
const exists = (in_collection, predicate) => ({ type: 'exists', in_collection, predicate });
const onTags = (comparison) => ({ type: 'array_comparison', column: column('tags'), comparison });

test.each([
  ['and', { type: 'and', expressions: [small, large] }, 'b'],
  ['an empty and', { type: 'and', expressions: [] }, 'abc'],
  ['or', { type: 'or', expressions: [small, large] }, 'abc'],
  ['an empty or', { type: 'or', expressions: [] }, ''],
  ['not', { type: 'not', expression: small }, 'c'],
  [
    'is_null',
    { type: 'unary_comparison_operator', operator: 'is_null', column: column('name') },
    'c',
  ],
  ['a variable', comparison('size', 'eq', { type: 'variable', name: 'two' }), 'b'],
  ['another column', comparison('size', 'gt', column('limit')), 'c'],
  ['any related row', comparison('size', 'lt', column('stars', [step('notes')])), 'a'],
  ['an aggregate', comparison(aggregate(STAR_COUNT, step('notes')), 'eq', scalar(1)), 'c'],
  ['array contains', onTags({ type: 'contains', value: scalar('x') }), 'ac'],
  ['array is_empty', onTags({ type: 'is_empty' }), 'b'],
  ['exists related', exists({ type: 'related', ...step('notes') }), 'ac'],
  [
    'exists unrelated, with a scope',
    exists(
      { type: 'unrelated', collection: 'notes', arguments: {} },
      comparison('stars', 'eq', column('size', [], { scope: 1 })),
    ),
    'ab',
  ],
  [
    'exists in a nested collection',
    exists(
      { type: 'nested_collection', column_name: 'parts' },
      comparison('weight', 'gt', scalar(5)),
    ),
    'b',
  ],
  [
    'exists in a nested scalar collection',
    exists(
      { type: 'nested_scalar_collection', column_name: 'tags' },
      comparison('__value', 'eq', scalar('y')),
    ),
    'c',
  ],
])('%s', (_, predicate, expected) => expect(passing(predicate)).toBe(expected));

test('an operator that does not fit the rows says where it stands', () => {
  expectError(
    () => passing(comparison('size', 'contains', scalar('1'))),
    'INVALID_INPUT',
    'predicate needs strings',
  );
});

test.each([
  ['binary', (target) => comparison(target, 'eq', scalar(1))],
  ['unary', (column) => ({ type: 'unary_comparison_operator', operator: 'is_null', column })],
  ['array', (column) => ({ ...onTags({ type: 'is_empty' }), column })],
])("NDC 0.1's path in the target of a %s comparison is refused, unless empty", (_, predicateOn) => {
  expectError(
    () => passing(predicateOn(column('stars', [step('notes')]))),
    'INVALID_SPECIFICATION',
    'predicate.column.path',
  );
  expect(passing(predicateOn(column('tags', [])))).toBe(
    passing(predicateOn({ type: 'column', name: 'tags' })),
  );
});
