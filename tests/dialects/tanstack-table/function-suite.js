// Long tables with a column's own sorting function, against the table's own model.

import { jest } from '@jest/globals';
import {
  counted,
  FAMILIAR,
  INCONSISTENT,
  listsWithBlanks,
  OF_SEVERAL_FIELDS,
  TEAMS,
  UNFAMILIAR,
  valuesFrom,
} from '../../support/comparators.js';
import { errorOf } from '../../support/expectations.js';

const ROWS = 3200;

const dataOf = (make) => valuesFrom(make, ROWS).map((a, n) => ({ a, n, few: `kind ${n % 7}` }));
const ofColumn = (compare) => (x, y, id) => compare(x.getValue(id), y.getValue(id));

export function testFunctions({ tableOf, ourModel, ownModel }) {
  const idsIn = (model, data, columns, sorting, more) =>
    tableOf(model, { data, columns, initialState: { sorting }, ...more })
      .getSortedRowModel()
      .flatRows.map(({ id }) => id)
      .join();
  const expectSame = (...options) =>
    expect(idsIn(ourModel, ...options) === idsIn(ownModel, ...options)).toBe(true);

  test.each(Object.entries({ ...FAMILIAR, ...UNFAMILIAR, ...INCONSISTENT }))(
    "a column's own function: %s",
    (name, [make, compare]) => {
      const columns = [{ accessorKey: 'a', sortFn: ofColumn(compare), sortUndefined: false }];
      expectSame(dataOf(make), columns, [{ id: 'a', desc: name.length % 2 === 0 }]);
    },
  );

  test.each(Object.entries(OF_SEVERAL_FIELDS))('a function of whole rows: %s', (_, fields) => {
    const sortFn = (x, y) => fields.compare(x.original, y.original);
    for (const data of listsWithBlanks(fields, 3))
      expectSame(data, [{ accessorKey: 'a', sortFn, sortUndefined: false }], [{ id: 'a' }]);
  });

  test('a blank between two rows that it ties with', () => {
    const sortFn = (x, y) => TEAMS.compare(x.original, y.original);
    expectSame(TEAMS.rows, [{ accessorKey: 'a', sortFn }], [{ id: 'a' }]);
  });

  test.each([[['a']], [['few', 'a']], [['a', 'few']]])('sorting by %j takes few calls', (ids) => {
    const [make, compare] = FAMILIAR.localeCompare;
    const counting = counted(compare);
    const columns = [{ accessorKey: 'a', sortFn: ofColumn(counting) }, { accessorKey: 'few' }];
    const options = [dataOf(make), columns, ids.map((id) => ({ id }))];
    idsIn(ourModel, ...options);
    expect(counting.calls).toBeLessThan(2 * ROWS);
    expectSame(...options);
  });

  test.each([1, -1, 'first', 'last'])('with sortUndefined at %s', (sortUndefined) => {
    const data = dataOf((random, n) => (n % 9 ? Math.floor(random() * 500) : undefined));
    const sortFn = (x, y) => (x.original.a ?? -x.index) - (y.original.a ?? -y.index);
    const columns = [{ accessorKey: 'a', sortFn, sortUndefined }, { accessorKey: 'few' }];
    for (const desc of [false, true]) expectSame(data, columns, [{ id: 'a', desc }, { id: 'few' }]);
  });

  test('with sub-rows, and beside a built-in function that has no order', () => {
    const data = dataOf(FAMILIAR.subtraction[0]).map((row) => ({ ...row, b: row.n % 50 || NaN }));
    const columns = [
      { accessorKey: 'a', sortFn: ofColumn((a, b) => a - b), invertSorting: true },
      { accessorKey: 'b', sortFn: 'basic' },
    ];
    expectSame(data, columns, [{ id: 'b' }, { id: 'a' }]);
    const getSubRows = ({ n }) => data.slice((n + 1) * 40, (n + 2) * 40);
    expectSame(data.slice(0, 40), columns, [{ id: 'a' }], { getSubRows });
  });

  test('an accessor may throw where the function would not have called it', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    const accessorFn = ({ a, n }) => (n === 7 ? a.no.such : a);
    const sortFn = (x, y) => x.original.a - y.original.a;
    const columns = [{ id: 'a', accessorFn, sortFn, sortUndefined: false }];
    expectSame(dataOf(FAMILIAR.subtraction[0]), columns, [{ id: 'a' }]);
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/own sorting.*such/)]]);
    warn.mockRestore();
  });

  test("its error is the table's", () => {
    const failure = new Error('stop');
    const compare = counted((a, b) => {
      if (compare.calls === ROWS) throw failure;
      return a - b;
    });
    const columns = [{ accessorKey: 'a', sortFn: ofColumn(compare) }];
    const data = dataOf(FAMILIAR.subtraction[0]);
    expect(errorOf(() => idsIn(ourModel, data, columns, [{ id: 'a' }]))).toBe(failure);
  });
}
