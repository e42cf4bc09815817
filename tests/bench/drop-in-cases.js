// The drop-ins for lodash and TanStack Table, each beside what it replaces.

import { orderBy } from 'orderby-wasm/lodash';
import { createSortedRowModel } from 'orderby-wasm/tanstack-table';
import { VERSIONS } from '../support/tables.js';
import { lodashRace, ORDERS, tableRace } from './drop-in-races.js';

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
    ...byOrder('lodash', 'cities', cities.length, (order) => lodashRace(orderBy, [cities], order)),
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
