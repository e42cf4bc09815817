// The drop-ins for lodash and TanStack Table, each beside what it replaces.

import _ from 'lodash';
import { orderBy } from 'orderby-wasm/lodash';
import { createSortedRowModel } from 'orderby-wasm/tanstack-table';
import { VERSIONS } from '../support/tables.js';
import { measure, measureSteps, sameItems } from './measure.js';

const ORDERS = {
  population: [['population'], ['asc']],
  name: [['name'], ['asc']],
  'country, -population': [
    ['country', 'population'],
    ['asc', 'desc'],
  ],
};

/** A short table is sorted several times in a step, to make that long enough to time. */
const ROWS_PER_STEP = 5000;

function lodashRace(inputs, [names, orders]) {
  const expected = inputs.map((rows) => _.orderBy(rows, names, orders));
  const contestants = Object.entries({ ours: orderBy, lodash: _.orderBy }).map(([name, sort]) => ({
    name,
    run: (rows) => sort(rows, names, orders),
    check: (output, input) => sameItems(output, expected[input]),
  }));
  return measure(contestants, inputs);
}

/** Each step flips the first column, as a click on its header does. The own model goes first. */
function tableRace({ tableOf, ownModel }, ourModel, data, [ids, orders], sortFns = {}) {
  const columns = ids.map((id) => ({
    accessorKey: id,
    ...(sortFns[id] && { sortFn: sortFns[id] }),
  }));
  const expected = [];
  // An odd number, so that every call turns the order round.
  const calls = Math.floor(ROWS_PER_STEP / (data.length + 10)) | 1;
  const stepsOf = (model) => {
    const table = tableOf(model, { data, columns });
    let step = 0;
    return () => {
      const flip = step++ % 2;
      const sort = (desc) => {
        table.setSorting(ids.map((id, i) => ({ id, desc: i ? orders[i] === 'desc' : desc })));
        return table.getSortedRowModel();
      };
      return {
        calls,
        run() {
          for (let left = calls - 1; left > 0; left--) sort((flip + left) % 2 === 1);
          return sort(flip === 1);
        },
        check: ({ rows, flatRows }) => {
          const originals = rows.map(({ original }) => original);
          return sameItems(rows, flatRows) && sameItems(originals, (expected[flip] ??= originals));
        },
      };
    };
  };
  const contestants = { 'own model': stepsOf(ownModel), ours: stepsOf(ourModel) };
  return measureSteps(
    contestants,
    calls > 1 ? { warmUps: 10, rounds: 21 } : { warmUps: 2, rounds: data.length > 100_000 ? 3 : 5 },
  );
}

export function dropInCases({ cities, getSortedRowModel }) {
  const byOrder = (group, prefix, rows, run) =>
    Object.entries(ORDERS).map(([name, order]) => ({
      group,
      name: `${prefix} by ${name}`,
      rows,
      run: () => run(order),
    }));
  const byValue = (a, b, id) => a.getValue(id) - b.getValue(id);
  const inLocale = (a, b, id) => a.getValue(id).localeCompare(b.getValue(id));
  const ownFunctions = {
    'a subtraction': [ORDERS.population, { population: byValue }],
    localeCompare: [ORDERS.name, { name: inLocale }],
    'localeCompare, after a built-in one': [[['country', 'name'], []], { name: inLocale }],
  };
  return [
    ...byOrder('lodash', 'cities', cities.length, (order) => lodashRace([cities], order)),
    ...[
      [9, createSortedRowModel],
      [8, getSortedRowModel],
    ].flatMap(([version, model]) => {
      const group = `table ${version}`;
      const race = (...settings) => tableRace(VERSIONS[version], model, ...settings);
      const some = cities.slice(0, 20_000);
      return [
        // These come first, since collecting a large table would show in them.
        ...[1, 5, 100].flatMap((rows) =>
          byOrder(group, 'a few cities', rows, (order) => race(cities.slice(0, rows), order)),
        ),
        ...byOrder(group, 'cities', cities.length, (order) => race(cities, order)),
        ...Object.entries(ownFunctions).map(([name, settings]) => ({
          group,
          name: `own function, ${name}`,
          rows: some.length,
          run: () => race(some, ...settings),
        })),
      ];
    }),
  ];
}
