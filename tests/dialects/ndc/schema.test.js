import Decimal from 'decimal.js';
import fc from 'fast-check';
import { orderRows } from 'orderby-wasm/ndc';
import { deepFreeze, expectError, idsOf, unreadableRows } from '../../support/expectations.js';
import { itemsPassing } from '../../support/ndc-predicates.js';
import {
  aggregate,
  asc,
  column,
  comparison,
  desc,
  relationship,
  scalar,
  single,
  STAR_COUNT,
  step,
} from '../../support/ndc-requests.js';

const TYPES =
  'int32 int64 float64 biginteger bigdecimal date timestamp timestamptz uuid bytes string json'.split(
    ' ',
  );
const named = (name) => ({ type: 'named', name });
const arrayOf = (element_type) => ({ type: 'array', element_type });
const fields = {
  ...Object.fromEntries(
    TYPES.map((name) => [name, { type: 'nullable', underlying_type: named(name) }]),
  ),
  id: named('int32'),
  parent: named('int32'),
  inner: named('item'),
  inners: arrayOf(named('item')),
  amounts: arrayOf(named('bigdecimal')),
};
const schema = deepFreeze({
  scalar_types: Object.fromEntries(TYPES.map((type) => [type, { representation: { type } }])),
  object_types: {
    item: {
      fields: Object.fromEntries(Object.entries(fields).map(([name, type]) => [name, { type }])),
    },
  },
  collections: [
    { name: 'items', type: 'item' },
    { name: 'children', type: 'item' },
  ],
  functions: [],
});
const relationships = {
  itself: relationship('items', { id: ['id'] }),
  children: relationship('children', { id: ['parent'] }),
  sameAmount: relationship('children', { int32: ['bigdecimal'] }),
  sameTime: relationship('children', { timestamptz: ['timestamptz'] }),
};

const withIds = (rows) => rows.map((row, id) => ({ id, ...row }));

function orderOf(rows, elements, children = []) {
  const items = withIds(rows);
  const options = { schema, collection: 'items', relationships, collections: { items, children } };
  return idsOf(orderRows(items, { elements }, options));
}

function passing(rows, predicate, children) {
  const options = { schema, collection: 'items', relationships, collections: { children } };
  return idsOf(itemsPassing(withIds(rows), predicate, options));
}

const ASCENDING = {
  int64: ['-9223372036854775808', '-10', '-9', 3, '9', '10', '9007199254740992', 9007199254740993n],
  biginteger: [
    `-1${'0'.repeat(400)}`,
    '-1',
    '0',
    '99',
    `1${'0'.repeat(40)}`,
    `1${'0'.repeat(39)}1`,
  ],
  bigdecimal: [
    '-Infinity',
    '-1.5',
    '1e-400',
    '0.1',
    '0.10000000000000000001',
    0.2,
    '9',
    '1e1',
    'NaN',
  ],
  float64: ['-Infinity', -1, 0.5, 'NaN'],
  date: ['0099-12-31', '1969-12-31', '2031-01-01', 'infinity'],
  timestamp: [
    '1969-12-31T23:59:59.9995',
    '1970-01-01 00:00',
    '1970-01-01T00:00:00.5',
    '1970-01-01T00:00:01',
  ],
  timestamptz: [
    '2031-05-01T09:30:00+05:00',
    '2031-05-01T08:00:00Z',
    '2031-05-01 10:00:00.000001+02',
    new Date('2031-05-01T08:00:00.001Z'),
    '2031-05-01T03:00:00-0530',
  ],
  uuid: ['a0000000-0000-4000-8000-000000000000', 'B0000000-0000-4000-8000-000000000000'],
  bytes: ['AA==', 'AAE=', 'aA==', '0A==', '/w=='],
  string: ['10', '9'],
};

describe.each(Object.entries(ASCENDING))('%s', (type, values) => {
  const rows = values.map((value) => ({ [type]: value }));
  const ids = [...values.keys()];

  test('orders a column, a nested field and a related row', () => {
    expect(orderOf([...rows, {}], [desc(column(type))])).toEqual([...ids.toReversed(), ids.length]);
    const nested = rows.map((inner) => ({ inner }));
    const inside = column('inner', [], { field_path: [type] });
    expect(orderOf(nested, [desc(inside)])).toEqual(ids.toReversed());
    expect(orderOf(rows, [desc(column(type, [step('itself')]))])).toEqual(ids.toReversed());
  });

  test('compares', () => {
    values.forEach((value, id) => {
      expect(passing(rows, comparison(type, 'lt', scalar(value)))).toEqual(ids.slice(0, id));
      expect(passing(rows, comparison(type, 'gte', scalar(value)))).toEqual(ids.slice(id));
      expect(passing(rows, comparison(type, 'in', scalar([value])))).toEqual([id]);
    });
  });

  test.each(['min', 'max'])('has its %s', (name) => {
    const children = rows.map((row) => ({ ...row, parent: 0 }));
    const target = aggregate(single(name, type), step('children'));
    const expected = scalar(values.at(name === 'min' ? 0 : -1));
    expect(passing([{}, {}], comparison(target, 'eq', expected), children)).toEqual([0]);
  });
});

test('without a schema, strings go by code point', () => {
  const rows = withIds([{ int64: '9' }, { int64: '10' }]);
  expect(idsOf(orderRows(rows, { elements: [asc(column('int64'))] }))).toEqual([1, 0]);
});

test('equal values tie, join and count once, however they are written', () => {
  const amounts = ['2.0', '2', '0.2e1', 2].map((bigdecimal) => ({ bigdecimal, parent: 0 }));
  expect(orderOf(amounts, [asc(column('bigdecimal')), desc(column('id'))])).toEqual([3, 2, 1, 0]);
  const joined = aggregate(STAR_COUNT, step('sameAmount'));
  expect(
    passing([{ int32: 1 }, { int32: 2 }], comparison(joined, 'eq', scalar('4')), amounts),
  ).toEqual([1]);
  const distinct = { type: 'column_count', column: 'bigdecimal', distinct: true };
  expect(
    passing([{}], comparison(aggregate(distinct, step('children')), 'eq', scalar(1)), amounts),
  ).toEqual([0]);

  const times = ['2031-05-01T08:00:00Z', '2031-05-01T10:00:00.000+02:00'].map((timestamptz) => ({
    timestamptz,
  }));
  const same = aggregate(STAR_COUNT, step('sameTime'));
  expect(passing(times, comparison(same, 'eq', scalar(2)), times)).toEqual([0, 1]);
});

test.each(['sum', 'avg'])('%s is exact', (name) => {
  const Exact = Decimal.clone({ precision: 150 });
  const amount = fc.oneof(
    fc.constantFrom('0.1', '0.2', '0.3', '-0.30', '0', '9007199254740993', '1e-25'),
    fc
      .tuple(fc.bigInt(-(10n ** 22n), 10n ** 22n), fc.nat(6))
      .map(([digits, scale]) => `${digits}e-${scale}`),
  );
  const groups = fc.array(fc.array(amount, { minLength: 1, maxLength: 4 }), { maxLength: 12 });
  fc.assert(
    fc.property(groups, (all) => {
      const children = all.flatMap((group, parent) =>
        group.map((bigdecimal) => ({ parent, bigdecimal })),
      );
      const results = all.map((group) =>
        Exact.sum(...group).div(name === 'avg' ? group.length : 1),
      );
      const expected = [...all.keys()].sort((a, b) => results[a].cmp(results[b]));
      const target = aggregate(single(name, 'bigdecimal'), step('children'));
      expect(
        orderOf(
          all.map(() => ({})),
          [asc(target)],
          children,
        ),
      ).toEqual(expected);
    }),
  );
});

test('the sum of no int64 is 0, and their mean is null', () => {
  const children = ['-9', '-10'].map((int64) => ({ parent: 0, int64 }));
  const by = (name) => [asc(aggregate(single(name, 'int64'), step('children')))];
  expect([orderOf([{}, {}], by('sum'), children), orderOf([{}, {}], by('avg'), children)]).toEqual([
    [0, 1],
    [1, 0],
  ]);
});

test('types are followed into arrays, nested collections, outer scopes and other columns', () => {
  const rows = [
    { int64: '9', float64: 9.5, amounts: ['10.0'], inners: [{ int64: '10' }] },
    { int64: '10', float64: 9.5, amounts: ['9'], inners: [{ int64: '9' }] },
  ];
  const exists = (in_collection, predicate) => ({ type: 'exists', in_collection, predicate });
  const outer = column('int64', [], { scope: 1 });
  for (const predicate of [
    comparison('float64', 'gt', column('int64')),
    comparison('int64', 'starts_with', scalar('9')),
    {
      type: 'array_comparison',
      column: column('amounts'),
      comparison: { type: 'contains', value: scalar('10') },
    },
    exists({ type: 'nested_collection', column_name: 'inners' }, comparison('int64', 'gt', outer)),
    exists(
      { type: 'nested_scalar_collection', column_name: 'amounts' },
      comparison('__value', 'gt', scalar('9.5')),
    ),
    exists(
      { type: 'unrelated', collection: 'items', arguments: {} },
      comparison('int64', 'gt', outer),
    ),
  ]) {
    expect(passing(rows, predicate)).toEqual([0]);
  }
});

test('a value that contradicts the schema is named', () => {
  expectError(
    () => orderOf([{ int64: 'ten' }], [asc(column('int64'))]),
    'INVALID_INPUT',
    /target needs.*"ten"/,
  );
  expectError(
    () => orderOf([{ date: '2031-02-30' }], [asc(column('date'))]),
    'INVALID_INPUT',
    '2031-02-30',
  );
  for (const value of ['', '1e999999999', true]) {
    expectError(
      () => passing([], comparison('bigdecimal', 'gt', scalar(value))),
      'INVALID_SPECIFICATION',
      'predicate.value',
    );
  }
});

test.each([
  [{ schema }, 'int64', 'INVALID_OPTION', 'collection'],
  [{ collection: 'items' }, 'int64', 'INVALID_OPTION', 'schema'],
  [{ schema: 5, collection: 'items' }, 'int64', 'INVALID_OPTION', 'schema'],
  [{ schema: {}, collection: 'items' }, 'int64', 'INVALID_SPECIFICATION', '"items"'],
  [{ schema, collection: 'others' }, 'int64', 'INVALID_SPECIFICATION', '"others"'],
  [{ schema, collection: 'items' }, 'size', 'INVALID_SPECIFICATION', '"size" of item'],
])('refusal %# comes before any row is read', (options, name, code, mention) => {
  const order = { elements: [asc(column(name))] };
  expectError(() => orderRows(unreadableRows(), order, options), code, mention);
});
