// Whatever a parser is given, the call returns every row or throws an error with a code.

import fc from 'fast-check';
import { orderBy, sort, sortIndices } from 'orderby-wasm';
import { orderBy as dartOrderBy } from 'orderby-wasm/dart';
import { sortDocuments } from 'orderby-wasm/defra';
import { sortArray } from 'orderby-wasm/mongo';
import { orderRows } from 'orderby-wasm/ndc';
import { deepFreeze, idsOf } from '../support/expectations.js';
import {
  aggregate,
  asc,
  column,
  comparison,
  desc,
  relationship,
  scalar,
  single,
  step,
} from '../support/ndc-requests.js';
import '../support/ignore-warnings.js';

const rows = deepFreeze([
  { id: 0, a: 2, b: { c: 'x' }, list: [{ a: 1 }] },
  { id: 1, a: 1, b: null, list: [] },
  { id: 2, a: 1, b: { c: 'y' } },
]);

function expectRowsOrCode(specifications, sortBy) {
  const outcomes = new Set();
  fc.assert(
    fc.property(specifications, (specification) => {
      let sorted;
      try {
        sorted = sortBy(specification);
      } catch (error) {
        if (error.code === undefined) throw error;
        outcomes.add('refused');
        return;
      }
      outcomes.add('sorted');
      expect(idsOf(sorted).sort()).toEqual([0, 1, 2]);
    }),
    { numRuns: 5 * fc.readConfigureGlobal().numRuns },
  );
  expect(outcomes.size).toBe(2);
}

const TOKENS = String.raw`a b c list this 0 1.5 1e .5 'x' "a" ' \ . , ( ) [ ] { } + - ! * ? : ?? && | = == < ; constructor é`;
const source = fc
  .array(fc.constantFrom(' ', ...TOKENS.split(' ')), { maxLength: 7 })
  .map((tokens) => tokens.join(''));

test('expressions', () => expectRowsOrCode(source, (text) => orderBy(rows, text)));
test('Dart expressions', () => expectRowsOrCode(source, (text) => dartOrderBy(rows, text)));

const junk = fc.oneof(
  fc.anything({
    maxDepth: 1,
    withBigInt: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSparseArray: true,
  }),
  fc.constantFrom('__proto__', 'constructor', 'a', 'b.c', 'list', '', 1, -1, Symbol('s'), () => 0),
);

/** A valid specification in which one part, at any depth, has been replaced. */
function damaged(valid) {
  if (typeof valid !== 'object' || valid === null || Object.keys(valid).length === 0) return junk;
  const withinParts = Object.keys(valid).map((name) => ({
    weight: JSON.stringify(valid[name]).length,
    arbitrary: damaged(valid[name]).map((part) =>
      Object.assign(Array.isArray(valid) ? [] : {}, valid, { [name]: part }),
    ),
  }));
  return fc.oneof({ weight: 5, arbitrary: junk }, ...withinParts);
}

test('sort', () => {
  const valid = {
    order: ['-a', { by: ['b', 'c'], direction: 'desc', nulls: 'first', collation: 'natural' }],
  };
  expectRowsOrCode(damaged(valid), (given) => sort(rows, given?.order));
});

test('sortIndices', () => {
  const valid = { values: [3, 1, 2], direction: 'desc', nulls: 'first', collation: 'binary' };
  expectRowsOrCode(damaged(valid), (given) =>
    Array.from(sortIndices([[0, 0, 0], given]), (i) => rows[i]),
  );
});

test('mongo', () => {
  const collation = {
    locale: 'de@collation=phonebook',
    strength: 2,
    caseLevel: true,
    caseFirst: 'upper',
    alternate: 'shifted',
  };
  expectRowsOrCode(damaged({ sortBy: { a: 1, 'b.c': -1 }, options: { collation } }), (given) =>
    sortArray({ input: rows, sortBy: given?.sortBy }, given?.options),
  );
});

test('defra', () => {
  const valid = {
    order: [{ a: 'ASC', b: { c: 'desc' } }, { _alias: { a: 'DESC' } }],
    options: { idField: 'id', nested: { list: { sort: { a: 'ASC' }, limit: 1 } } },
  };
  expectRowsOrCode(damaged(valid), (given) => sortDocuments(rows, given?.order, given?.options));
});

test('ndc', () => {
  const variable = { type: 'variable', name: 'v' };
  const exists = {
    type: 'exists',
    in_collection: { type: 'related', ...step('to') },
    predicate: comparison('a', 'gte', column('a', [step('to')], { scope: 1 })),
  };
  const predicate = {
    type: 'or',
    expressions: [comparison('a', 'in', scalar([7])), comparison('a', 'lt', variable), exists],
  };
  const elements = [
    asc(column('b', [], { field_path: ['c'] })),
    desc(aggregate(single('sum', 'a'), step('to', { predicate, arguments: { x: variable } }))),
  ];
  const options = {
    collections: { rows: [{ a: 1 }] },
    relationships: { to: relationship('rows', { a: ['a'] }) },
    variables: { v: 0 },
  };
  expectRowsOrCode(damaged({ order: { elements }, options }), (given) =>
    orderRows(rows, given?.order, given?.options),
  );
});
