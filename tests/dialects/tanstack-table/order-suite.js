// The order of rows, against the table's own model.

import fc from 'fast-check';
import * as any from '../../support/arbitraries.js';
import cities from '../../support/cities.js';
import { isConsistent } from '../../support/consistency.js';
import { expectSameOrder } from '../../support/expectations.js';
import { lengthened } from '../../support/routes.js';

const TEXT_FUNCTIONS = ['text', 'textCaseSensitive', 'alphanumeric', 'alphanumericCaseSensitive'];

const RUNS = ['0', '007', '9', '10', '123456789', '9007199254740992', '9007199254740993']
  .concat(['99999999999999999', '100000000000000000', '0'.repeat(20) + '9'])
  .concat([308, 309, 310].flatMap((length) => ['1', '2'].map((digit) => digit.repeat(length))));
const numbered = fc.string({
  unit: fc.oneof(fc.constantFrom(...RUNS), fc.constantFrom(...'aA -./:é\0\x01\uffff')),
  maxLength: 4,
});
const oddity = fc.constantFrom(null, NaN, Infinity, true, 3n, new Date(0), {}, [1], Symbol('s'));
const orUndefined = (value) => fc.oneof({ arbitrary: value, weight: 3 }, fc.constant(undefined));
const nonZero = any.number.filter((value) => value !== 0);

/** Values with the functions under which the table's comparison of them is consistent. */
const COLUMNS = [
  [fc.oneof(any.text, numbered, any.number, oddity), TEXT_FUNCTIONS],
  [numbered, TEXT_FUNCTIONS.slice(2)],
  [fc.oneof(any.text, numbered), ['auto', 'basic', 'datetime']],
  [fc.oneof(nonZero, fc.constant(null)), ['auto', 'basic']],
  [any.bigint, ['auto']],
  [fc.boolean(), ['auto']],
  [fc.constantFrom(...[-5, 0, 9, 10, 1e12].map((time) => new Date(time))), ['auto']],
  [fc.oneof(any.date, any.number, any.bigint, fc.constant(null)), ['datetime']],
];

function columnsAndData(tiesPinnedUndefined) {
  const column = fc
    .tuple(fc.constantFrom(...COLUMNS), fc.constantFrom(1, -1, 'first', 'last', false))
    .chain(([[value, sortFns], sortUndefined]) => {
      const isConsistent = sortUndefined
        ? tiesPinnedUndefined || typeof sortUndefined === 'number'
        : TEXT_FUNCTIONS.includes(sortFns[0]);
      return fc.record({
        pool: fc.array(isConsistent ? orUndefined(value) : value, { minLength: 1, maxLength: 12 }),
        sortFn: fc.constantFrom(...sortFns),
        sortUndefined: fc.constant(sortUndefined),
        invertSorting: fc.boolean(),
      });
    });
  const picks = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat()), { maxLength: 50, size: 'max' });
  return fc.tuple(fc.tuple(column, column, column), picks).map(([columns, rows]) => ({
    columns: columns.map(({ sortFn, sortUndefined, invertSorting }, i) => ({
      accessorKey: 'abc'[i],
      aggregationFn: () => columns[i].pool[0],
      sortFn,
      sortUndefined,
      invertSorting,
    })),
    data: rows.map((row, n) => {
      const [a, b, c] = columns.map(({ pool }, i) => pool[row[i] % pool.length]);
      return { a, b, c, n, group: row[0] % 4, kind: row[1] % 3 };
    }),
  }));
}

const sorting = any.signedFields.map((fields) =>
  fields.map(([id, sign]) => ({ id, desc: sign < 0 })),
);

/** Version 8 has no consistent order for two undefined values that are pinned 'first' or 'last'. */
export function testOrder(tables, { tiesPinnedUndefined = true } = {}) {
  const { expectSame, sortValues } = tables;
  const table = columnsAndData(tiesPinnedUndefined);

  test('every built-in function, in several columns, with every setting', () => {
    fc.assert(
      fc.property(table, sorting, (options, sorting) =>
        expectSame({ ...options, initialState: { sorting } }),
      ),
      { numRuns: 1000 },
    );
  });

  test('tables with sub-rows, groups, filters and pages', () => {
    const state = fc.record(
      {
        grouping: fc.subarray(['group', 'kind']),
        columnFilters: fc.constant([{ id: 'n', value: 3 }]),
        expanded: fc.constant(true),
        pagination: fc.constant({ pageIndex: 1, pageSize: 5 }),
      },
      { requiredKeys: [] },
    );
    const more = [
      { accessorKey: 'group' },
      { accessorKey: 'kind' },
      {
        accessorKey: 'n',
        aggregationFn: 'sum',
        filterFn: (row, id, divisor) => row.getValue(id) % divisor !== 1,
      },
    ];
    const first = fc.subarray([
      { id: 'group', desc: true },
      { id: 'n', desc: true },
    ]);
    fc.assert(
      fc.property(
        table,
        first,
        sorting,
        state,
        fc.nat(5),
        ({ columns, data }, first, sorting, state, fan) =>
          expectSame({
            columns: [...columns, ...more],
            data: fan ? data.slice(0, fan) : data,
            getSubRows: ({ n }) => data.slice((n + 1) * fan, (n + 2) * fan),
            filterFromLeafRows: fan % 2 === 1,
            initialState: { ...state, sorting: [...first, ...sorting] },
          }),
      ),
    );
  });

  test.each(['basic', 'datetime'])('unlike types under %s, wherever it is consistent', (sortFn) => {
    const values = fc.uniqueArray(fc.oneof(any.comparableMix, fc.constant(null)), { maxLength: 5 });
    const { tableOf, ownModel } = tables;
    const optionsFor = (data) => ({
      data,
      columns: [{ accessorKey: 'a', sortFn }],
      initialState: { sorting: [{ id: 'a' }] },
    });
    const byTable = (data) =>
      tableOf(ownModel, optionsFor(data))
        .getSortedRowModel()
        .rows.map(({ original }) => original);
    fc.assert(
      fc.property(values, (values) => {
        const data = values.map((a) => ({ a }));
        fc.pre(isConsistent(data, byTable));
        for (const list of [data, lengthened(data)]) expectSame(optionsFor(list));
      }),
      { numRuns: 100 },
    );
  });

  test('what the table leaves open has a fixed order', () => {
    const [early, invalid] = [new Date(1), new Date(NaN)];
    const column = { sortFn: 'basic', sortUndefined: false };
    const values = [undefined, 'a', NaN, 0, invalid, early, null, -1, false, 1];
    const expected = [-1, 0, null, false, early, 1, 'a', NaN, undefined, invalid];
    expectSameOrder(sortValues(values, column), expected);
  });

  test.each(['first', 'last'])('undefined values that go %s tie, in both directions', (place) => {
    for (const desc of [false, true]) {
      const { ours } = tables.pair({
        data: [{ b: 2 }, { a: 1, b: 0 }, { b: 3 }, { b: 1 }],
        columns: [{ accessorKey: 'a', sortUndefined: place }, { accessorKey: 'b' }],
        initialState: { sorting: [{ id: 'a', desc }, { id: 'b' }] },
      });
      const order = ours.getSortedRowModel().rows.map(({ original }) => original.b);
      expect(order).toEqual(place === 'first' ? [1, 2, 3, 0] : [0, 1, 2, 3]);
    }
  });

  test('the automatic choice looks at the rows that the table looks at', () => {
    const numbers = Array.from({ length: 13 }, (_, i) => ((i * 5) % 13) + 6);
    for (const [usual, telling] of [
      [[...'bBaAcCdDeEfFg'], '1'],
      [numbers, ' '],
      [numbers, '300'],
      [numbers.map(String), new Date(0)],
    ]) {
      for (let place = 0; place < usual.length; place++) {
        const values = usual.with(place, telling);
        const sorting = [{ id: 'a' }];
        const data = values.map((a) => ({ a }));
        expectSame({ data, columns: [{ accessorKey: 'a' }], initialState: { sorting } });
      }
    }
  });

  test.each([[['population']], [['name']], [['country', 'name']]])('10,000 cities by %j', (ids) => {
    const columns = ids.map((accessorKey) => ({ accessorKey }));
    const sorting = ids.map((id, i) => ({ id, desc: i === 0 }));
    expectSame({ data: cities.slice(-10_000), columns, initialState: { sorting } });
  });
}
