import fc from 'fast-check';
import * as graphql16 from 'graphql';
import * as graphql15 from 'graphql-15';
import * as graphql17 from 'graphql-17';
import { sortArgument, sortDocuments } from 'orderby-wasm/defra';
import { idsOf } from '../../support/expectations.js';

const books = [
  { id: 'a', title: 'Moss', year: 2001, author: { name: 'Y', born: 1 } },
  { id: 'b', title: 'Zinc', year: 2010, author: { name: 'X', born: 2 } },
  { id: 'c', title: 'Atlas', year: 2001, author: { name: 'Z', born: 3 } },
];
const BY_ID = 'abc';
const BY_TITLE = 'cab';
const BY_TITLE_DOWN = 'bac';
const NEWEST_THEN_TITLE = 'bca';

describe.each([
  [15, graphql15],
  [16, graphql16],
  [17, graphql17],
])('graphql %i', (version, graphql) => {
  /** Gives the books' order, and what the resolver was handed. */
  function run(schema, source, variableValues, parseOptions) {
    const seen = {};
    const resolve = (args, _context, info) => {
      Object.assign(seen, { args, sort: sortArgument(info) });
      return sortDocuments(books, seen.sort);
    };
    const document = graphql.parse(source, parseOptions);
    if (!parseOptions) expect(graphql.validate(schema, document)).toEqual([]);
    const rootValue = { books: resolve };
    const { data, errors } = graphql.execute({ schema, document, rootValue, variableValues });
    return { ...seen, error: errors?.[0].originalError, order: idsOf(data.books ?? []).join('') };
  }

  const schemaOf = (argument, fields) =>
    graphql.buildSchema(`
      enum D { ASC DESC }
      scalar Json
      input A { born: D, name: D }
      input S { ${fields ?? 'title: D, year: D, author: A'} }
      type Book { id: String }
      type Query { books(${argument}): [Book] }`);

  test.each([
    ['sort: S = { year: DESC }', 'bac'],
    ['sort: S = { year: DESC, title: ASC }', NEWEST_THEN_TITLE],
    ['order: [S!]! = { year: DESC, title: ASC }', NEWEST_THEN_TITLE],
    ['sort: S, order: [S] = [{ author: { name: ASC, born: ASC } }]', 'bac'],
    ['sort: S = null', BY_ID],
  ])('the default of (%s)', (argument, order) => {
    expect(run(schemaOf(argument), '{ books { id } }').order).toBe(order);
  });

  test("an argument's default yields to null, but not to a variable that was not sent", () => {
    const schema = schemaOf('sort: S = { title: ASC }');
    const source = 'query ($s: S) { books(sort: $s) { id } }';
    expect(run(schema, source, {}).order).toBe(BY_TITLE);
    expect(run(schema, source, { s: null }).order).toBe(BY_ID);
    expect(run(schema, '{ books(sort: null) { id } }').order).toBe(BY_ID);
  });

  test.each([
    ['{ books { id } }', {}, BY_ID],
    ['{ books(sort: {}) { id } }', {}, BY_TITLE],
    ['{ books(sort: { title: null }) { id } }', {}, BY_ID],
    ['{ books(sort: { title: DESC }) { id } }', {}, BY_TITLE_DOWN],
    ['{ books(sort: { year: DESC }) { id } }', {}, NEWEST_THEN_TITLE],
    ['query ($d: D) { books(sort: { title: $d, year: DESC }) { id } }', {}, BY_TITLE],
    ['query ($s: S) { books(sort: $s) { id } }', { s: {} }, BY_TITLE],
    ['query ($s: S) { books(sort: $s) { id } }', { s: { year: 'DESC' } }, NEWEST_THEN_TITLE],
    ['query ($s: S = { title: ASC, year: DESC }) { books(sort: $s) { id } }', {}, BY_TITLE],
  ])("an input field's default in %s with %j", (source, variables, order) => {
    const schema = schemaOf('sort: S', 'title: D = ASC, year: D');
    expect(run(schema, source, variables).order).toBe(order);
  });

  test("an input field's default keeps its own written order", () => {
    const schema = schemaOf('sort: S', 'author: A = { name: ASC, born: ASC }');
    expect(run(schema, '{ books(sort: {}) { id } }').order).toBe('bac');
    expect(run(schema, 'query ($s: S) { books(sort: $s) { id } }', { s: {} }).order).toBe('bac');
  });

  test.each(['S', '[S]'])("a variable's default of type %s yields only to a value", (type) => {
    const schema = schemaOf(`sort: ${type}`);
    const source = `query ($s: ${type} = { year: DESC, title: ASC }) { books(sort: $s) { id } }`;
    expect(run(schema, source).order).toBe(NEWEST_THEN_TITLE);
    expect(run(schema, source, { s: { title: 'DESC' } }).order).toBe(BY_TITLE_DOWN);
    expect(run(schema, source, { s: null }).order).toBe(BY_ID);
  });

  test("an object in a variable has the client's order, where graphql-js keeps it", () => {
    const source = 'query ($s: S) { books(sort: $s) { id } }';
    const { order } = run(schemaOf('sort: S'), source, { s: { year: 'DESC', title: 'ASC' } });
    expect(order).toBe(version === 17 ? NEWEST_THEN_TITLE : BY_TITLE);
  });

  test('a scalar that holds the whole sort', () => {
    const schema = schemaOf('sort: Json');
    const literal = '{ books(sort: { year: "desc", title: "asc" }) { id } }';
    expect(run(schema, literal).order).toBe(NEWEST_THEN_TITLE);
    const source = 'query ($s: Json) { books(sort: $s) { id } }';
    expect(run(schema, source, { s: { year: 'desc', title: 'asc' } }).order).toBe(
      NEWEST_THEN_TITLE,
    );
  });

  function builtInCode(values, defaults = {}) {
    const entries = Object.entries(values).map(([name, value]) => [name, { value }]);
    const type = new graphql.GraphQLEnumType({ name: 'D', values: Object.fromEntries(entries) });
    const fields = { title: { type }, year: { type } };
    const sort = { type: new graphql.GraphQLInputObjectType({ name: 'S', fields }), ...defaults };
    const id = { type: graphql.GraphQLString };
    const Book = new graphql.GraphQLObjectType({ name: 'Book', fields: { id } });
    const field = { type: new graphql.GraphQLList(Book), args: { sort } };
    const query = new graphql.GraphQLObjectType({ name: 'Query', fields: { books: field } });
    return new graphql.GraphQLSchema({ query });
  }

  test.each([
    { ASC: 1, DESC: -1 },
    { UP: 1, DOWN: -1 },
    { UP: 'asc', DOWN: 'desc' },
    { ASC: 0, DESC: 1 },
    { asc: true, desc: false },
  ])('the enum %j in a literal, a variable and a default', (values) => {
    const [up, down] = Object.keys(values);
    const defaultValue = { year: values[down], title: values[up] };
    const schema = builtInCode(values, { defaultValue });
    const literal = `{ year: ${down}, title: ${up} }`;
    for (const [source, variables] of [
      ['{ books { id } }'],
      [`{ books(sort: ${literal}) { id } }`],
      [`query ($s: S = ${literal}) { books(sort: $s) { id } }`],
      [`query ($d: D) { books(sort: { year: $d, title: ${up} }) { id } }`, { d: down }],
    ]) {
      expect(run(schema, source, variables).order).toBe(NEWEST_THEN_TITLE);
    }
    const source = 'query ($s: S) { books(sort: $s) { id } }';
    expect(run(schema, source, { s: { title: down } }).order).toBe(BY_TITLE_DOWN);
  });

  test('an enum that shows no direction is refused by name', () => {
    const source = 'query ($d: D) { books(sort: { year: $d }) { id } }';
    const { error } = run(builtInCode({ OLD: 0, NEW: 1 }), source, { d: 'NEW' });
    expect(error).toMatchObject({
      code: 'INVALID_SPECIFICATION',
      message: expect.stringMatching(/sort\.year.*NEW/),
    });
  });

  test('holds what args holds, with the written fields first', () => {
    const schema = schemaOf(
      'sort: S',
      'title: D = ASC, year: D, author: A = { name: DESC }, id: D',
    );
    const direction = fc.constantFrom('ASC', 'DESC', null);
    const written = (shapes) =>
      fc
        .shuffledSubarray(Object.keys(shapes))
        .chain((names) =>
          fc.tuple(...names.map((name) => fc.tuple(fc.constant(name), shapes[name]))),
        )
        .map(Object.fromEntries);
    const author = written({ born: direction, name: direction });
    const sorts = written({ title: direction, year: direction, author, id: direction });
    fc.assert(
      fc.property(sorts, fc.boolean(), (given, isVariable) => {
        const literal = JSON.stringify(given).replaceAll('"', '');
        const source = isVariable
          ? `query ($s: S = ${literal}) { books(sort: $s) { id } }`
          : `{ books(sort: ${literal}) { id } }`;
        const { args, sort } = run(schema, source);
        expect(sort).toEqual(args.sort);
        expect(JSON.stringify(sort)).toContain(JSON.stringify(given).slice(0, -1));
      }),
      { numRuns: 60 },
    );
  });

  if (version === 17) {
    test('a default in the new form', () => {
      const value = { year: 'DOWN', title: 'UP' };
      const schema = builtInCode({ UP: 1, DOWN: -1 }, { default: { value } });
      expect(run(schema, '{ books { id } }').order).toBe(NEWEST_THEN_TITLE);
    });

    test("a fragment's variable is refused, even where the operation has its name", () => {
      const source = `
        query ($s: S) { ...Sorted(s: { title: DESC }) }
        fragment Sorted($s: S) on Query { books(sort: $s) { id } }`;
      const options = { experimentalFragmentArguments: true };
      const { error } = run(schemaOf('sort: S'), source, { s: { title: 'ASC' } }, options);
      expect(error).toMatchObject({
        code: 'INVALID_SPECIFICATION',
        message: expect.stringContaining('$s'),
      });
    });
  }
});
