import { jest } from '@jest/globals';

const treeOf = (rows) => rows.map(({ id, depth, subRows }) => [id, depth, ...treeOf(subRows)]);

function summaryOf(table) {
  const { rows, flatRows, rowsById } = table.getSortedRowModel();
  const depthFirst = (list) => list.flatMap((row) => [row, ...depthFirst(row.subRows)]);
  // As text, which is several times quicker to compare.
  return JSON.stringify({
    rows: treeOf(rows),
    flatRows: flatRows.map(({ id }) => id),
    flatRowsAreTheTree: depthFirst(rows).every((row, i) => row === flatRows[i]),
    keepsRowsById: rowsById === table.getPreSortedRowModel().rowsById,
    page: table.getRowModel().rows.map(({ id }) => id),
    unsorted: treeOf(table.getPreSortedRowModel().rows),
  });
}

/** Makes tables of one version, with its own sorted row model and with `ourModel`. `expectSame` also tries the `otherModels`. */
export function tablesOf(version, ourModel, otherModels = []) {
  const sortValues = (values, column, options) =>
    version
      .tableOf(ourModel, {
        data: values.map((a) => ({ a })),
        columns: [{ accessorKey: 'a', ...column }],
        initialState: { sorting: [{ id: 'a' }] },
        ...options,
      })
      .getSortedRowModel()
      .rows.map(({ original }) => original.a);
  const pair = (options) => ({
    ours: version.tableOf(ourModel, options),
    own: version.tableOf(version.ownModel, options),
  });
  return {
    ...version,
    ourModel,
    pair,
    sortValues,
    /** The own model takes over with a warning after an error, and would then be compared with itself. */
    expectSame(options) {
      const expected = summaryOf(version.tableOf(version.ownModel, options));
      const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
      for (const model of [ourModel, ...otherModels])
        expect(summaryOf(version.tableOf(model, options))).toBe(expected);
      expect(warn.mock.calls.filter(([text]) => text.startsWith('orderby-wasm'))).toEqual([]);
      warn.mockRestore();
    },
  };
}
