// The entry points for TanStack Table, where the installed peer is not the expected one.

import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { dependency, nodeIn, projectWithTable } from '../support/consumer.js';

const V8 = `'orderby-wasm/tanstack-table-v8'`;
const REPORT = `try { getSortedRowModel(); } catch ({ code, message }) { console.log(code, message); }`;
const FOUND_NINE = /^INCOMPATIBLE_PEER .*found version 9\. Install @tanstack\/table-core/;

describe('the version 8 entry beside version 9 says what to install', () => {
  let folder;
  beforeAll(() => {
    folder = projectWithTable(9, {
      'app.mjs': `import { getSortedRowModel } from ${V8}; ${REPORT}`,
      'app.cjs': `const { getSortedRowModel } = require(${V8}); ${REPORT}`,
      'bundle.cjs': `require(${JSON.stringify(dependency('webpack'))})(
        { mode: 'production', entry: './app.mjs' },
        (error, stats) => console.log(error ?? stats.toString('errors-warnings')),
      );`,
    });
  });

  test.each(['app.mjs', 'app.cjs'])('in %s', (file) => {
    expect(nodeIn(folder, file)).toMatch(FOUND_NINE);
  });

  test('in a bundle of webpack, which refuses a missing export', () => {
    expect(nodeIn(folder, 'bundle.cjs')).toBe('webpack compiled successfully');
    expect(nodeIn(folder, 'dist/main.js')).toMatch(FOUND_NINE);
  });
});

const TABLES = {
  8: `import { getSortedRowModel } from ${V8};
    const table = core.createTable({
      data,
      columns: [{ accessorKey: 'a', sortingFn: 'text' }],
      getCoreRowModel: core.getCoreRowModel(),
      getSortedRowModel: getSortedRowModel(),
      onStateChange() {},
    });
    const sortBy = (sorting) =>
      table.setOptions((old) => ({ ...old, state: { ...table.initialState, sorting } }));`,
  9: `import { createSortedRowModel } from 'orderby-wasm/tanstack-table';
    import { storeReactivityBindings } from '@tanstack/table-core/store-reactivity-bindings';
    const table = core.constructTable({
      data,
      columns: [{ accessorKey: 'a', sortFn: 'text' }],
      features: core.tableFeatures({
        coreReactivityFeature: storeReactivityBindings(),
        rowSortingFeature: core.rowSortingFeature,
        sortedRowModel: createSortedRowModel(),
        sortFns: core.sortFns,
      }),
    });
    const sortBy = table.setSorting;`,
};

function outcomeOf(version, copy, change = '') {
  const folder = projectWithTable(version, {
    'app.mjs': `import * as core from '${copy}';
      const data = [...'bCa'].map((a) => ({ a }));
      console.warn = console.log;
      ${TABLES[version]}
      ${change}
      for (const desc of [false, true]) {
        sortBy([{ id: 'a', desc }]);
        console.log(table.getSortedRowModel().rows.map(({ original }) => original.a).join(''));
      }`,
  });
  const modules = join(folder, 'node_modules');
  cpSync(join(modules, '@tanstack/table-core'), join(modules, 'second-copy'), { recursive: true });
  return nodeIn(folder, 'app.mjs').split('\n');
}

test.each([8, 9])(
  "a second copy of version %i leaves it to the table's model, and says so",
  (version) => {
    expect(outcomeOf(version, '@tanstack/table-core')).toEqual(['abC', 'Cba']);
    expect(outcomeOf(version, 'second-copy')).toEqual([
      expect.stringContaining('second copy'),
      'abC',
      'Cba',
    ]);
  },
);

test('a table from before 8.10, which has no pinned rows, sorts by itself and says so', () => {
  expect(outcomeOf(8, '@tanstack/table-core', 'delete table.getTopRows;')).toEqual([
    expect.stringContaining('before 8.10'),
    'abC',
    'Cba',
  ]);
});
