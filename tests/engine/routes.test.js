/** @jest-environment jsdom */

// The drop-ins sort a short list without the core. The order must not show that.

import fc from 'fast-check';
import { sort } from 'orderby-wasm';
import { register } from 'orderby-wasm/angular';
import { orderBy } from 'orderby-wasm/lodash';
import { createSortedRowModel } from 'orderby-wasm/tanstack-table';
import * as any from '../support/arbitraries.js';
import { expectSameOrder } from '../support/expectations.js';
import { filterOf, loadAngularJs, loadAngularTs } from '../support/hosts.js';
import { seeded, shuffled } from '../support/random.js';
import { runScript } from '../support/run-script.js';
import { VERSIONS } from '../support/tables.js';

const SHORT = 12;
const LONG = 200;

// From here on, the core is ready.
sort([2, 1]);

const oddity = fc.oneof(
  any.nullish,
  any.bigint,
  any.date,
  fc.boolean(),
  fc.constantFrom(NaN, new Date(NaN), Symbol('s'), {}, Object.create(null), Math.abs, () => 1),
  fc.oneof(any.number, any.text).map((value) => ({ valueOf: () => value })),
);
const rows = any.tableOfKinds(
  [any.number, any.text, any.comparableMix, fc.oneof(any.number, any.text)].flatMap((kind) => [
    kind,
    fc.oneof(kind, oddity),
  ]),
  SHORT,
);

/** The order of a few rows, as they come out of a long list of them and their copies. */
function expectSameAmongCopies(few, sortRows) {
  const many = [...few];
  while (few.length > 0 && many.length < LONG) many.push(...few.map((row) => ({ ...row })));
  expectSameOrder(
    sortRows(few),
    sortRows(many).filter((row) => few.includes(row)),
  );
}

test('lodash', () => {
  fc.assert(
    fc.property(rows, any.signedFields, (few, fields) => {
      const names = fields.map(([name]) => name);
      const orders = fields.map(([, sign]) => (sign < 0 ? 'desc' : 'asc'));
      expectSameAmongCopies(few, (list) => orderBy(list, names, orders));
    }),
    { numRuns: 1000 },
  );
});

describe.each([
  ['AngularTS', loadAngularTs],
  ['AngularJS', loadAngularJs],
])('the filter in %s', (_, load) => {
  test.each([undefined, 'first', 'last', 'highest', 'lowest'])(
    'with nulls at %s',
    async (nulls) => {
      const angular = await load();
      const filter = filterOf(angular, [register(angular, { nulls })]);
      fc.assert(
        fc.property(rows, any.signedFields, fc.boolean(), (few, fields, reverse) => {
          for (const keys of [any.toSigned(fields), any.toSigned(fields)[0]])
            expectSameAmongCopies(few, (list) => filter(list, keys, reverse));
        }),
        { numRuns: 300 },
      );
    },
  );
});

test('a table', () => {
  const settings = fc.record({
    sortFn: fc.constantFrom(...Object.keys(VERSIONS[9].builtIns)),
    sortUndefined: fc.constantFrom(1, -1, 'first', 'last', false),
  });
  fc.assert(
    fc.property(
      rows,
      any.signedFields,
      fc.tuple(settings, settings, settings),
      (few, fields, all) => {
        const columns = all.map((column, i) => ({ ...column, accessorKey: 'abc'[i] }));
        const initialState = { sorting: fields.map(([id, sign]) => ({ id, desc: sign < 0 })) };
        expectSameAmongCopies(few, (data) =>
          VERSIONS[9]
            .tableOf(createSortedRowModel, { data, columns, initialState })
            .getSortedRowModel()
            .rows.map(({ original }) => original),
        );
      },
    ),
    { numRuns: 400 },
  );
});

test('a getter that changes a short list loses no row', async () => {
  const angular = await loadAngularTs();
  const [first, last] = [{ a: 2 }, { a: null }];
  const changing = {
    get a() {
      list.length = 0;
      return 1;
    },
  };
  const list = [first, changing, last];
  expectSameOrder(filterOf(angular, [register(angular)])(list, 'a'), [changing, first, last]);
});

test('long text that is in order, or nearly', async () => {
  const angular = await loadAngularTs();
  const filter = filterOf(angular, [register(angular)]);
  const sorted = Array.from({ length: 1000 }, (_, i) => ({ a: `${'x'.repeat(40)}${1000 + i}` }));
  const withLate = (count) => [
    ...sorted.slice(count),
    ...shuffled(sorted.slice(0, count), seeded(1)),
  ];
  for (const list of [sorted, sorted.toReversed(), withLate(1), withLate(50), withLate(500)]) {
    expectSameOrder(orderBy(list, 'a'), sorted);
    expectSameOrder(filter(list, '-a'), sorted.toReversed());
  }
});

describe('in a new process', () => {
  const WATCHED = `
    let starts = 0;
    WebAssembly.Module = new Proxy(WebAssembly.Module, { construct: (Class, args) => (starts++, new Class(...args)) });
    const { sortBy } = await import('orderby-wasm/lodash');
    const list = Array.from({ length: 500 }, (_, i) => (i * 37) % 500);
    const isSorted = () => sortBy(list).every((value, i) => value === i);`;

  test('a short list does not wait for the core, but many of them start it', () => {
    const script = `${WATCHED}
      const first = [isSorted(), starts];
      for (let i = 0; i < 100; i++) isSorted();
      console.log(JSON.stringify([first, [isSorted(), starts]]));`;
    expect(runScript(script)).toEqual([
      [true, 0],
      [true, 1],
    ]);
  });

  test('where the core cannot start, lodash and comparators sort all the same, and say nothing', () => {
    const script = `delete globalThis.WebAssembly;
      console.warn = (message) => { throw new Error(message); };
      const { sortBy } = await import('orderby-wasm/lodash');
      const { orderBy } = await import('orderby-wasm');
      const list = Array.from({ length: 50000 }, (_, i) => (i * 37) % 50000);
      const results = [sortBy(list), orderBy(list, '', false, (a, b) => a.value - b.value)];
      console.log(JSON.stringify(results.map((sorted) => sorted.every((value, i) => value === i))));`;
    expect(runScript(script)).toEqual([true, true]);
  });
});
