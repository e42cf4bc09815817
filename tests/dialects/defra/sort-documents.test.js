import fc from 'fast-check';
import { buildSchema, graphqlSync } from 'graphql';
import { sortArgument, sortDocuments } from 'orderby-wasm/defra';
import * as any from '../../support/arbitraries.js';
import {
  deepFreeze,
  expectError,
  expectSameOrder,
  idsOf,
  unreadableRows,
} from '../../support/expectations.js';
import { compareJson, sortedBy } from '../../support/references.js';

describe("the document's queries, through graphql-js", () => {
  const schema = buildSchema(`
    enum Direction { ASC DESC }
    input AuthorSort { books: BookSort, birthday: Direction, name: Direction }
    input BookSort { title: Direction, id: Direction, author: AuthorSort, published_at: Direction }
    input TextSort { published_at: String }
    type Author { id: String, books(sort: BookSort): [Book] }
    type Book { id: String }
    type Query {
      books(sort: BookSort, order: [BookSort]): [Book]
      quoted(sort: TextSort): [Book]
      defaulted(sort: BookSort = { title: DESC }): [Book]
      authors(sort: AuthorSort): [Author]
    }`);
  const [elder, younger] = [{ birthday: '1950-01-01' }, { birthday: '1980-01-01' }];
  const books = deepFreeze([
    { id: 'c', title: 'Tides', published_at: 2001, author: elder },
    { id: 'b', title: 'Moss', published_at: 2001, author: younger },
    { id: 'a', title: 'Zinc', published_at: 2010, author: null },
  ]);
  const resolver = (list) => (_args, _context, info) => sortDocuments(list, sortArgument(info));
  const rootValue = {
    books: resolver(books),
    quoted: resolver(books),
    defaulted: resolver(books),
    authors: resolver([
      { id: 'x', name: 'North', books: resolver(books) },
      { id: 'y', name: 'South', books: resolver([]) },
    ]),
  };
  const query = (source, variableValues) =>
    graphqlSync({ schema, rootValue, source, variableValues });
  const orderOf = (...args) => {
    const { data, errors } = query(...args);
    expect(errors).toBeUndefined();
    return idsOf(Object.values(data)[0]).join('');
  };

  test.each([
    ['quoted(sort: { published_at: "desc" })', 'abc'],
    ['books(sort: { published_at: ASC, title: DESC })', 'cba'],
    ['books(sort: { title: DESC, published_at: ASC })', 'acb'],
    ['books(sort: { published_at: ASC, author: { birthday: DESC } })', 'bca'],
    ['books(sort: { published_at: ASC, id: DESC, title: ASC })', 'cba'],
    ['books(order: [{ published_at: ASC }, { title: DESC }])', 'cba'],
    ['books', 'abc'],
    ['defaulted', 'acb'],
  ])('%s', (field, expected) => expect(orderOf(`{ ${field} { id } }`)).toBe(expected));

  test('variables, whole and in part', () => {
    const part = 'query ($d: Direction) { books(sort: { published_at: ASC, title: $d }) { id } }';
    expect(orderOf(part, { d: 'DESC' })).toBe('cba');
    expect(orderOf(part, {})).toBe('bca');
    const list = [{ published_at: 'ASC' }, { title: 'DESC' }];
    expect(orderOf('query ($o: [BookSort]) { books(order: $o) { id } }', { o: list })).toBe('cba');
  });

  test('an array is sorted at its own field', () => {
    const source = '{ authors(sort: { name: DESC }) { id books(sort: { title: ASC }) { id } } }';
    const { authors } = query(source).data;
    expect([idsOf(authors), idsOf(authors[1].books)]).toEqual([
      ['y', 'x'],
      ['b', 'c', 'a'],
    ]);
  });

  test('the root is not sorted by an array, and the error shows the allowed form', () => {
    const authors = [
      { id: 1, name: 'North', books },
      { id: 2, name: 'South', books: [] },
    ];
    const { errors } = graphqlSync({
      schema,
      rootValue: { authors: resolver(authors) },
      source: '{ authors(sort: { name: DESC, books: { title: ASC } }) { id } }',
    });
    expect(errors[0].originalError.code).toBe('ARRAY_SUB_OBJECT');
    expect(errors[0].message).toContain("nested: { books: { sort: { title: 'ASC' } } }");
  });
});

test('agrees with the reference', () => {
  const value = fc.oneof(
    any.number,
    any.bigint,
    any.text,
    fc.boolean(),
    any.nullish,
    fc.constant({}),
  );
  fc.assert(
    fc.property(any.table(value), any.signedFields, any.page, (table, fields, page) => {
      const rows = table.toReversed();
      const comparators = [...fields, ['id', 1]].map(
        ([name, sign]) =>
          (a, b) =>
            sign * compareJson(a[name], b[name]),
      );
      const list = fields.map(([name, sign]) => ({ [name]: sign < 0 ? 'desc' : 'ASC' }));
      const expected = any.slicePage(sortedBy(rows, comparators), page);
      expectSameOrder(sortDocuments(rows, list, page), expected);
      expectSameOrder(sortDocuments(rows, Object.assign({}, ...list), page), expected);
    }),
  );
});

test('Dates and RFC 3339 strings go by instant, unless other text is among them', () => {
  const instants = [
    null,
    '0099-01-01T00:00:00Z',
    '2020-01-01T09:00:00+09:30',
    new Date('2020-01-01T00:00:00Z'),
    '2020-01-01t00:00:00.000000001z',
    '2019-12-31T19:00:00.00001-05:00',
  ];
  const order = (values) =>
    idsOf(
      sortDocuments(
        values.map((at, id) => ({ id, at })),
        { at: 'DESC' },
      ),
    );
  expect(order(instants)).toEqual([5, 4, 3, 2, 1, 0]);
  expect(order([instants[2], instants[5], '2019-02-30T00:00:00Z'])).toEqual([0, 1, 2]);
});

test('the id is the first present of four names, or idField', () => {
  const rows = [
    { id: 0, _key: 'b', sku: 1 },
    { id: 1, _key: 'a', sku: 2 },
  ];
  expect(idsOf(sortDocuments(rows, { tie: 'DESC' }))).toEqual([1, 0]);
  expect(idsOf(sortDocuments(rows, { tie: 'DESC' }, { idField: 'sku' }))).toEqual([0, 1]);
});

test('fields after the id are never read', () => {
  const rows = [1, 1].map((id) => ({
    id,
    get later() {
      throw new Error('read');
    },
  }));
  expect(sortDocuments(rows, { id: 'ASC', later: 'ASC' })).toHaveLength(2);
});

test('_alias, and entries that say nothing', () => {
  const rows = [1, 2].map((total, id) => ({ id, total }));
  const sort = [null, {}, { id: null }, { _alias: null }, { _alias: { total: 'DESC' } }];
  expect(idsOf(sortDocuments(rows, sort))).toEqual([1, 0]);
});

test('nested sorts and pages arrays at any depth, in copies of the parents', () => {
  const pages = [{ id: 1 }, { id: 3 }, { id: 2 }];
  const shelves = deepFreeze([{ id: 0, books: [{ id: 'a', pages }, { id: 'b' }] }, { id: 1 }]);
  const nested = {
    books: {
      sort: { id: 'DESC' },
      nested: { pages: { sort: { id: 'DESC' }, offset: 1, limit: 1 } },
    },
  };
  const sorted = sortDocuments(shelves, null, { nested });
  expect(sorted).toEqual([
    { id: 0, books: [{ id: 'b' }, { id: 'a', pages: [{ id: 2 }] }] },
    { id: 1 },
  ]);
  expect(sorted[0].books[1].pages[0]).toBe(pages[2]);
});

test.each([
  [{ a: 'UP' }, undefined, 'INVALID_SPECIFICATION', 'sort.a'],
  [[{ a: { b: 1 } }], undefined, 'INVALID_SPECIFICATION', 'sort[0].a.b'],
  [{ _alias: 'ASC' }, undefined, 'INVALID_SPECIFICATION', 'sort._alias'],
  ['a', undefined, 'INVALID_SPECIFICATION', 'sort'],
  [{}, { nested: { books: { sort: { a: 0 } } } }, 'INVALID_SPECIFICATION', 'nested.books.sort.a'],
  [{}, { nested: { books: { limit: -1 } } }, 'INVALID_OPTION', 'nested.books.limit'],
  [{}, { idField: 1 }, 'INVALID_OPTION', 'idField'],
])('%j with %j is refused before any row is read', (sort, options, code, mention) => {
  expectError(() => sortDocuments(unreadableRows(), sort, options), code, mention);
});
