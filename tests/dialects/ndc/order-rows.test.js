import fc from 'fast-check';
import { orderRows } from 'orderby-wasm/ndc';
import * as any from '../../support/arbitraries.js';
import {
  deepFreeze,
  expectError,
  expectSameOrder,
  idsOf,
  unreadableRows,
} from '../../support/expectations.js';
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
import { compareJson, sortedBy } from '../../support/references.js';

const collections = deepFreeze({
  regions: [
    { id: 'n', area: 90 },
    { id: 's', area: 20 },
  ],
  farms: [
    { id: 0, name: 'Oak', site: { region: 'n' } },
    { id: 1, name: 'Elm', site: { region: 's' } },
    { id: 2, name: 'Ash', site: { region: 'n' } },
    { id: 3, name: 'Yew', site: null },
  ],
  crops: [
    { id: 10, farm: 0, kind: 'rye', tons: 5 },
    { id: 11, farm: 1, kind: 'oats', tons: 4 },
    { id: 12, farm: 1, kind: 'oats', tons: 3 },
    { id: 13, farm: 2, kind: 'flax', tons: null },
  ],
});
const relationships = deepFreeze({
  crops: relationship('crops', { id: ['farm'] }),
  farm: relationship('farms', { farm: ['id'] }),
  region: relationship('regions', { region: ['id'] }),
  neighbours: relationship('farms', { region: ['site', 'region'] }),
  alike: relationship('crops', { farm: ['farm'], kind: ['kind'] }),
});
const options = { collections, relationships };
const order = (name, ...elements) => idsOf(orderRows(collections[name], { elements }, options));
const fromSite = (name) => step(name, { field_path: ['site'] });

describe("the document's examples", () => {
  test('a column', () => expect(order('farms', desc(column('name')))).toEqual([3, 0, 1, 2]));

  test('columns of a related row', () => {
    const path = [step('farm')];
    expect(order('crops', asc(column('name', path)), desc(column('id')))).toEqual([13, 12, 11, 10]);
  });

  test('a relationship that starts in a nested object, null through null', () => {
    expect(order('farms', asc(column('area', [fromSite('region')])))).toEqual([3, 1, 0, 2]);
  });

  test('a count', () => {
    expect(order('farms', desc(aggregate(STAR_COUNT, step('crops'))))).toEqual([1, 0, 2, 3]);
  });

  test('a maximum', () => {
    expect(order('farms', asc(aggregate(single('max', 'id'), step('crops'))))).toEqual([
      3, 0, 1, 2,
    ]);
  });

  test('a count over a nested relationship to a nested column', () => {
    const neighbours = aggregate(STAR_COUNT, fromSite('neighbours'));
    expect(order('farms', desc(neighbours), asc(column('name')))).toEqual([2, 0, 1, 3]);
  });

  test('no order_by keeps the input order', () => {
    expect(idsOf(orderRows(collections.farms, null, { offset: 1 }))).toEqual([1, 2, 3]);
  });
});

test('field paths, several relationships and several mapped columns', () => {
  expect(order('farms', desc(column('site', [], { field_path: ['region'] })))).toEqual([
    1, 0, 2, 3,
  ]);
  const area = column('area', [step('farm'), fromSite('region')]);
  expect(order('crops', asc(area))).toEqual([11, 12, 10, 13]);
  expect(order('crops', asc(aggregate(STAR_COUNT, step('alike'))))).toEqual([10, 13, 11, 12]);
});

test('column arguments go to resolveColumn', () => {
  const target = column('name', [], { arguments: { at: { type: 'variable', name: 'place' } } });
  const sortWith = (resolveColumn) =>
    orderRows(
      collections.farms,
      { elements: [asc(target)] },
      { resolveColumn, variables: { place: 1 } },
    );
  expect(idsOf(sortWith((row, name, { at }) => row[name][at]))).toEqual([0, 3, 1, 2]);
  expectError(() => sortWith(undefined), 'INVALID_SPECIFICATION', 'resolveColumn');
});

test('a collection function is called once for each set of arguments', () => {
  const calls = [];
  const target = aggregate(
    STAR_COUNT,
    step('by', { arguments: { least: { type: 'literal', value: 0 } } }),
  );
  const sorted = orderRows(
    collections.crops,
    { elements: [desc(target)] },
    {
      collections: { made: (given) => (calls.push(given), new Array(given.size).fill({})) },
      relationships: {
        by: relationship('made', {}, { arguments: { size: { type: 'column', name: 'farm' } } }),
      },
    },
  );
  expect(idsOf(sorted)).toEqual([13, 11, 12, 10]);
  expect(calls).toEqual([0, 1, 2].map((size) => ({ size, least: 0 })));
});

test('a join reads each row a fixed number of times, even when all rows match', () => {
  let reads = 0;
  const rows = Array.from({ length: 2000 }, () => ({
    get group() {
      return (reads++, 1);
    },
  }));
  const peers = step('peers', { predicate: comparison('group', 'eq', scalar(1)) });
  orderRows(
    rows,
    { elements: [asc(aggregate(single('sum', 'group'), peers))] },
    { collections: { rows }, relationships: { peers: relationship('rows', { group: ['group'] }) } },
  );
  expect(reads).toBeLessThanOrEqual(4 * rows.length);
});

test('columns agree with the reference', () => {
  const incomparable = fc.constantFrom({}, { a: 1 }, [], [2]);
  const value = fc.oneof(
    any.number,
    any.bigint,
    any.text,
    any.date,
    fc.boolean(),
    any.nullish,
    incomparable,
  );
  fc.assert(
    fc.property(any.table(value), any.signedFields, any.page, (rows, fields, page) => {
      const elements = fields.map(([name, sign]) => (sign < 0 ? desc : asc)(column(name)));
      const comparators = fields.map(
        ([name, sign]) =>
          (a, b) =>
            sign * compareJson(a[name], b[name]),
      );
      const expected = any.slicePage(sortedBy(rows, comparators), page);
      expectSameOrder(orderRows(rows, { elements }, page), expected);
    }),
  );
});

const total = (values) => values.reduce((sum, value) => sum + value, 0);
const unlessEmpty = (reduce) => (values) => (values.length === 0 ? null : reduce(values));

test.each([
  [{ type: 'column_count', column: 'b', distinct: false }, (values) => values.length],
  [{ type: 'column_count', column: 'b', distinct: true }, (values) => new Set(values).size],
  [single('min', 'b'), unlessEmpty((values) => Math.min(...values))],
  [single('max', 'b'), unlessEmpty((values) => Math.max(...values))],
  [single('sum', 'b'), total],
  [single('avg', 'b'), unlessEmpty((values) => total(values) / values.length)],
])('%j agrees with nested loops', (given, reduce) => {
  const joinValue = fc.constantFrom(0, 1, -7, 0.5, 2 ** 40, '1', '\0', true, null, [1], { k: 1 });
  const rows = fc.array(fc.record({ a: joinValue, b: fc.option(fc.nat(9)) }), {
    maxLength: 90,
    size: 'max',
  });
  fc.assert(
    fc.property(rows, rows, (parents, children) => {
      const valueOf = (parent) =>
        reduce(
          children
            .filter(({ a, b }) => b !== null && JSON.stringify(a) === JSON.stringify(parent.a))
            .map(({ b }) => b),
        );
      const values = new Map(parents.map((parent) => [parent, valueOf(parent)]));
      const actual = orderRows(
        parents,
        { elements: [asc(aggregate(given, step('to')))] },
        {
          collections: { children },
          relationships: { to: relationship('children', { a: ['a'] }) },
        },
      );
      expectSameOrder(
        actual,
        sortedBy(parents, [(a, b) => compareJson(values.get(a), values.get(b))]),
      );
    }),
    { numRuns: 60 },
  );
});

test('a column target must not lead to several rows', () => {
  expectError(() => order('farms', asc(column('id', [step('crops')]))), 'INVALID_INPUT', '2 rows');
});

test.each([
  [{ order_direction: 'up', target: column('a') }, 'elements[0].order_direction'],
  [asc({ type: 'row' }), 'elements[0].target.type'],
  [asc(column(7)), 'target.name'],
  [asc(column('a', [step('cousins')])), 'cousins'],
  [asc(aggregate(single('median', 'a'), step('crops'))), 'aggregate.function'],
  [
    asc(column('a', [step('crops', { predicate: comparison('a', 'near', scalar(1)) })])),
    'predicate.operator',
  ],
  [
    asc(column('a', [step('crops', { predicate: comparison('a', 'in', scalar(1)) })])),
    'predicate.value',
  ],
  [asc(column('a', [], { arguments: { x: { type: 'variable', name: 'unset' } } })), 'unset'],
])('malformed element %# is refused before any row is read', (element, mention) => {
  const sortRows = () => orderRows(unreadableRows(), { elements: [element] }, options);
  expectError(sortRows, 'INVALID_SPECIFICATION', mention);
});
