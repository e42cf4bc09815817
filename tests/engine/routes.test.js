/** @jest-environment jsdom */

// No result may depend on the route, which is chosen by a list's length and the state of the core.

import '@angular/compiler';
import { MatTableDataSource } from '@angular/material/table';
import { jest } from '@jest/globals';
import fc from 'fast-check';
import _ from 'lodash';
import { register } from 'orderby-wasm/angular';
import { orderBy } from 'orderby-wasm/lodash';
import * as any from '../support/arbitraries.js';
import { expectError, expectSameOrder } from '../support/expectations.js';
import { filterOf, loadAngularJs, loadAngularTs } from '../support/hosts.js';
import { randomText, seeded, shuffled } from '../support/random.js';
import { CORE_STATES, lengthened, onBothRoutes } from '../support/routes.js';
import { runScript } from '../support/run-script.js';
import { VERSIONS } from '../support/tables.js';

const HOSTS = [
  ['AngularTS', loadAngularTs],
  ['AngularJS', loadAngularJs],
];

const tableOrder = (version, model, options) =>
  version
    .tableOf(model, options)
    .getSortedRowModel()
    .rows.map(({ original }) => original);

// Here the hosts have no consistent order, so the routes are held to each other.
describe('on any values, the core and JavaScript agree', () => {
  const boxed = fc
    .oneof(any.number, any.text, any.comparableMix)
    .map((value) => ({ valueOf: () => value }));
  const oddity = fc.oneof(
    any.nullish,
    any.bigint,
    any.date,
    fc.boolean(),
    fc.constantFrom(NaN, new Date(NaN), Symbol('s'), {}, Object.create(null), Math.abs, () => 1),
    boxed,
  );
  const equalNumbers = fc.constantFrom(
    3,
    3n,
    '3',
    '1.5',
    1,
    1n,
    2 ** 53,
    2n ** 53n,
    `${2n ** 53n + 1n}`,
  );
  const kinds = [any.number, any.text, any.comparableMix, equalNumbers, boxed];
  const rows = any.tableOfKinds(
    [...kinds, fc.oneof(any.number, any.text)].flatMap((kind) => [kind, fc.oneof(kind, oddity)]),
    40,
  );

  function expectOneOrder(few, copies, sortWith) {
    for (const list of [few, lengthened(few)]) {
      const [inCore, inJs] = copies.map((copy) => sortWith(copy, list));
      expectSameOrder(inCore, inJs);
    }
  }

  test('in lodash', () => {
    const copies = onBothRoutes('lodash');
    fc.assert(
      fc.property(rows, any.signedFields, (few, fields) => {
        const names = fields.map(([name]) => name);
        const orders = fields.map(([, sign]) => (sign < 0 ? 'desc' : 'asc'));
        expectOneOrder(few, copies, (copy, list) => copy.orderBy(list, names, orders));
      }),
      { numRuns: 1000 },
    );
  });

  describe.each(HOSTS)('in the filter of %s', (_name, load) => {
    test.each([undefined, 'first', 'last', 'highest', 'lowest'])(
      'with nulls at %s',
      async (nulls) => {
        const filters = [];
        for (const copy of onBothRoutes('angular')) {
          const angular = await load();
          filters.push(filterOf(angular, [copy.register(angular, { nulls })]));
        }
        fc.assert(
          fc.property(rows, any.signedFields, fc.boolean(), (few, fields, reverse) =>
            expectOneOrder(few, filters, (filter, list) =>
              filter(list, any.toSigned(fields), reverse),
            ),
          ),
        );
      },
    );
  });

  describe.each(HOSTS)('in the lazy filter of %s, before its core has come', (_name, load) => {
    const collatable = fc.string({
      unit: fc.constantFrom(...'00179aAbÉé /:\0\ue000\uffff\u{10000}\u{1f600}', '\ud800', '\udc00'),
      maxLength: 5,
    });
    const long = fc.constantFrom(
      '9'.repeat(19),
      `1${'0'.repeat(19)}`,
      '9'.repeat(20),
      '1'.repeat(70_000),
    );
    const texts = any.tableOfKinds(
      [collatable, fc.oneof(collatable, long, any.text, any.number, oddity)],
      40,
    );

    test.each([
      ['natural', 'natural'],
      ['binary', 'binary'],
      ['a collator', new Intl.Collator('sv', { numeric: true, sensitivity: 'base' })],
    ])('with %s as its collation', async (_collation, collation) => {
      const filters = [];
      for (const state of ['with the core', 'before the core is downloaded']) {
        const angular = await load();
        const options = { collation, nulls: 'first' };
        filters.push(filterOf(angular, [CORE_STATES[state]('angular').register(angular, options)]));
      }
      fc.assert(
        fc.property(texts, any.signedFields, fc.boolean(), (few, fields, reverse) =>
          expectOneOrder(few, filters, (filter, list) =>
            filter(list, any.toSigned(fields), reverse),
          ),
        ),
        { numRuns: 300 },
      );
    });
  });

  test('in a table', () => {
    const copies = onBothRoutes('tanstack-table', VERSIONS[9].peer);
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
          expectOneOrder(few, copies, (copy, data) =>
            tableOrder(VERSIONS[9], copy.createSortedRowModel, { data, columns, initialState }),
          );
        },
      ),
    );
  });
});

describe.each(Object.entries(CORE_STATES))(
  '%s, on both sides of each threshold',
  (_state, load) => {
    const SIZES = [1, 8, 16, 999, 3000].flatMap((size) => [size, size + 1]);
    const rowsOf = (length, random = seeded(length)) =>
      Array.from({ length }, () => ({
        word: randomText(random, 'abAB', 1, 4),
        // Numerals of one length are in the order of their values.
        mixed: [Number, String][Math.floor(random() * 2)](100 + Math.floor(random() * 900)),
      }));
    const collate = new Intl.Collator('en').compare;

    test.each(SIZES)('lodash sorts %i rows', (size) => {
      const call = [rowsOf(size), ['word', 'mixed'], ['desc', 'asc']];
      expectSameOrder(load('lodash').orderBy(...call), _.orderBy(...call));
    });

    test.each(HOSTS)('the filter of %s', async (_name, loadHost) => {
      const builtIn = filterOf(await loadHost());
      const compare = (a, b) => collate(a.value, b.value);
      for (const size of SIZES) {
        const angular = await loadHost();
        const filter = filterOf(angular, [load('angular').register(angular)]);
        for (const comparator of [compare, undefined]) {
          const call = [rowsOf(size), ['-word', 'mixed'], true, comparator];
          expectSameOrder(filter(...call), builtIn(...call));
        }
      }
    });

    test.each(SIZES)('Material sorts %i rows', (size) => {
      const source = load('angular-material').withFastSort(new MatTableDataSource());
      const [ours, theirs] = [source, new MatTableDataSource()].map(({ sortData }) =>
        sortData(rowsOf(size), { active: 'word', direction: 'desc' }),
      );
      expect(ours).toEqual(theirs);
    });

    test.each([
      [9, 'tanstack-table', 'createSortedRowModel'],
      [8, 'tanstack-table-v8', 'getSortedRowModel'],
    ])('a table of version %i', (major, entry, name) => {
      const version = VERSIONS[major];
      for (const size of SIZES) {
        for (const sortFn of ['text', (a, b, id) => collate(a.getValue(id), b.getValue(id))]) {
          const options = {
            data: rowsOf(size),
            columns: [
              { accessorKey: 'word', sortFn },
              { accessorKey: 'mixed', sortFn: 'datetime' },
            ],
            initialState: { sorting: [{ id: 'word', desc: true }, { id: 'mixed' }] },
          };
          const ours = tableOrder(version, load(entry, version.peer)[name], options);
          expectSameOrder(ours, tableOrder(version, version.ownModel, options));
        }
      }
    });

    test('a numeral is exact beside a bigint, even if an equal number follows that', () => {
      const [numeral, exact, double] = [`${2n ** 53n + 1n}`, 2n ** 53n, 2 ** 53];
      expectSameOrder(load('lodash').sortBy([numeral, exact, double]), [exact, double, numeral]);
    });

    test('a column may change from text to numbers after many rows', () => {
      const values = Array.from({ length: 4096 }, (_, i) =>
        (i < 2048 ? String : Number)(1000 + ((i * 7919) % 9000)),
      );
      expectSameOrder(load('lodash').sortBy(values), _.sortBy(values));
    });

    test('the limit on text holds', () => {
      const texts = Array(2000).fill('x'.repeat(1e6));
      expectError(() => load('lodash').sortBy(texts), 'LIMIT_EXCEEDED', 'characters of text');
    });

    test('a string goes by its value beside a bigint, as it does beside a number', () => {
      const nulls = Array(14).fill(null);
      for (const numbers of [[3, 3n], [3n, 3], [3n]]) {
        const sorted = load('lodash').orderBy([...numbers, '1.5', ...nulls], null, 'desc');
        expectSameOrder(sorted, [...nulls, ...numbers, '1.5']);
      }
    });
  },
);

test('beyond a limit, Material and a table sort by themselves, after a warning', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const load = CORE_STATES['with the core'];
  const data = [{ a: 'y' }, ...Array(2000).fill({ a: 'x'.repeat(1e6) })];
  const source = load('angular-material').withFastSort(new MatTableDataSource());
  expect(source.sortData(data.slice(), { active: 'a', direction: 'asc' }).at(-1).a).toBe('y');
  const sorted = tableOrder(
    VERSIONS[9],
    load('tanstack-table', VERSIONS[9].peer).createSortedRowModel,
    {
      data,
      columns: [{ accessorKey: 'a', sortFn: 'basic' }],
      initialState: { sorting: [{ id: 'a' }] },
    },
  );
  expect(sorted.at(-1).a).toBe('y');
  expect(warn.mock.calls).toEqual(Array(2).fill([expect.stringMatching(/own sort.*limit/)]));
  warn.mockRestore();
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

  test('a core that has failed to compile is not compiled again for each sort', () => {
    const script = `let tries = 0;
      WebAssembly.Module = function () { tries++; throw new Error('refused'); };
      const { sortBy } = await import('orderby-wasm/lodash');
      const falling = Array.from({ length: 5000 }, (_, i) => -i);
      console.log(JSON.stringify([sortBy(falling)[0], sortBy(falling)[0], tries]));`;
    expect(runScript(script)).toEqual([-4999, -4999, 1]);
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
