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
function tableRace({ tableOf, ownModel }, ourModel, data, [ids, orders], sortFn) {
  const columns = ids.map((accessorKey) => ({ accessorKey, sortFn }));
  const expected = [];
  const stepsOf = (model) => {
    const table = tableOf(model, { data, columns });
    let step = 0;
    return () => {
      const flip = step++ % 2;
      const sorting = ids.map((id, i) => ({ id, desc: i ? orders[i] === 'desc' : flip === 1 }));
      return {
        run: () => (table.setSorting(sorting), table.getSortedRowModel()),
        check: ({ rows, flatRows }) => {
          const originals = rows.map(({ original }) => original);
          return sameItems(rows, flatRows) && sameItems(originals, (expected[flip] ??= originals));
        },
      };
    };
  };
  const contestants = { 'own model': stepsOf(ownModel), ours: stepsOf(ourModel) };
  return measureSteps(contestants, { warmUps: 2, rounds: sortFn ? 11 : 5 });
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
  const small = _.chunk(cities.slice(0, 6000), 30);
  return [
    ...byOrder('lodash', 'cities', cities.length, (order) => lodashRace([cities], order)),
    ...byOrder('lodash', '30 cities', 30, (order) => lodashRace(small, order)),
    ...[
      [9, createSortedRowModel],
      [8, getSortedRowModel],
    ].flatMap(([version, model]) => {
      const group = `table ${version}`;
      const race = (...settings) => tableRace(VERSIONS[version], model, ...settings);
      const some = cities.slice(0, 20_000);
      return [
        ...byOrder(group, 'cities', cities.length, (order) => race(cities, order)),
        {
          group,
          name: 'own function',
          rows: some.length,
          run: () => race(some, ORDERS.population, byValue),
        },
      ];
    }),
  ];
}
