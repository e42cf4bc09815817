// All but the order: memoising, the page, and the app's own functions.

import { jest } from '@jest/globals';
import { Temporal } from 'temporal-polyfill';
import { errorOf } from '../../support/expectations.js';

const data = Array.from({ length: 40 }, (_, i) => ({ a: (i * 7) % 10, b: `row ${i % 13}` }));
const settle = () => new Promise((resolve) => setTimeout(resolve));
const neverTying = (x, y, id) => (x.getValue(id) > y.getValue(id) ? 1 : -1);

export function testModel({ pair, expectSame, tableOf, ourModel, ownModel, pageOf, sortValues }) {
  test.each([
    ['a built-in function', 'auto', {}],
    ["a column's own function", neverTying, {}],
    ['autoResetPageIndex off', 'auto', { autoResetPageIndex: false }],
  ])(
    'with %s, the model and the page change when the table changes them',
    async (_, sortFn, more) => {
      // Both versions complain of a column that is gone.
      jest.spyOn(console, 'error').mockImplementation(() => {});
      const steps = [
        () => {},
        (table) => table.setSorting([{ id: 'a' }]),
        (table) => table.setColumnVisibility({ b: false }),
        (table) => table.getColumn('a').toggleSorting(true),
        (table) => table.setOptions((old) => ({ ...old, data: data.slice(1) })),
        (table) => table.setSorting([{ id: 'gone' }, { id: 'b' }]),
        (table) => table.setSorting([]),
      ];
      async function play(table) {
        const record = [];
        let last;
        for (const step of steps) {
          table.setPagination({ pageIndex: 2, pageSize: 10 });
          step(table);
          const model = table.getSortedRowModel();
          await settle();
          const isUnsorted = model === table.getPreSortedRowModel();
          const isKept = model === table.getSortedRowModel();
          record.push([model === last, isUnsorted, isKept, pageOf(table), model.rows[0].id]);
          last = model;
        }
        return record;
      }
      const columns = [
        { accessorKey: 'a', sortFn },
        { accessorKey: 'b', enableSorting: false },
      ];
      const { ours, own } = pair({ data, columns, ...more });
      const expected = await play(own);
      expect(await play(ours)).toEqual(expected);
      expect(expected[3][3]).toBe(more.autoResetPageIndex === false ? 2 : 0);
    },
  );

  test.each([
    ['as a function', (own) => [own, {}]],
    ['by name', (own) => ['own', { own }]],
    ["under a built-in's name", (own) => ['text', { text: own }]],
  ])("a column's own function, given %s, gets the calls that it did", (_, register) => {
    const callsWith = (model) => {
      const calls = [];
      const [sortFn, sortFns] = register((x, y, id) => {
        calls.push([x.id, y.original, id]);
        return neverTying(x, y, id);
      });
      const columns = [{ accessorKey: 'a' }, { accessorKey: 'b', sortFn }];
      const initialState = { sorting: [{ id: 'a' }, { id: 'b', desc: true }] };
      const { rows } = tableOf(model, { data, columns, sortFns, initialState }).getSortedRowModel();
      return { calls, order: rows.map(({ id }) => id) };
    };
    expect(callsWith(ourModel)).toEqual(callsWith(ownModel));
    expect(callsWith(ourModel).calls.length).toBeGreaterThan(20);
  });

  test("ties are broken by the rows' index, in whatever order they come", () => {
    const { ours, own } = pair({ data, columns: [{ accessorKey: 'a' }] });
    const [order, expected] = [ours, own].map((table) => {
      table.getCoreRowModel().rows.reverse();
      table.setSorting([{ id: 'a', desc: true }]);
      return table.getSortedRowModel().rows.map(({ id }) => id);
    });
    expect(order).toEqual(expected);
  });

  test('an accessor may throw only where the table would not have called it', () => {
    const failure = new Error('out of order');
    const fail = () => {
      throw failure;
    };
    expectSame({
      data: [{ a: 2 }, { a: 1 }],
      columns: [{ accessorKey: 'a' }, { id: 'b', accessorFn: fail, sortFn: 'basic' }],
      initialState: { sorting: [{ id: 'a' }, { id: 'b' }] },
    });
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    for (let i = 0; i < 2; i++)
      expect(errorOf(() => sortValues([2, 1], { accessorFn: fail, sortFn: 'basic' }))).toBe(
        failure,
      );
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/own sorting.*out of order/)]]);
    warn.mockRestore();
  });

  test.each([3, 100])(
    'a value that has no primitive may stand alone among %i undefined',
    (length) => {
      const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
      const date = Temporal.PlainDate.from('2031-02-03');
      const values = Array.from({ length }, (_, i) => (i === 1 ? date : undefined));
      expect(sortValues(values, { sortFn: 'basic' })[0]).toBe(date);
      warn.mockRestore();
    },
  );

  test.each([0, 10, 990])(
    'a later column is read for the %i rows that tie, and no others',
    (ties) => {
      const data = Array.from({ length: 1000 }, (_, n) => ({ n, a: Math.max(n, ties - 1) }));
      const rowsReadBy = (model) => {
        const read = new Set();
        const accessorFn = ({ n }) => (read.add(n), `user ${n}`);
        const columns = [{ accessorKey: 'a' }, { id: 'b', accessorFn, sortFn: 'text' }];
        const initialState = { sorting: [{ id: 'a' }, { id: 'b' }] };
        tableOf(model, { data, columns, initialState }).getSortedRowModel();
        return read;
      };
      expect(rowsReadBy(ourModel)).toEqual(rowsReadBy(ownModel));
      expect(rowsReadBy(ourModel).size).toBe(ties);
    },
  );
}
