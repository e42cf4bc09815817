// The generated figures of the README.

import { table } from './markdown.js';
import { figureFrom, geometricMean, isCities, named, over } from './ratios.js';
import { ACTIONS, casesOf, factor, gainOf } from './summary.js';

// prettier-ignore
const DROP_INS = [
  ['[lodash](docs/lodash.md)', `import { orderBy, sortBy } from 'orderby-wasm/lodash'`, named(/^lodash: cities/), 'lodash', 'lodash'],
  ['[TanStack Table 9](docs/tanstack-table.md)', `import { createSortedRowModel } from 'orderby-wasm/tanstack-table'`, named(/^table 9: cities/), 'own model', 'tanstack-table'],
  ['[TanStack Table 8](docs/tanstack-table.md)', `import { getSortedRowModel } from 'orderby-wasm/tanstack-table-v8'`, named(/^table 8: cities/), 'own model', 'tanstack-table-v8'],
  ['[Angular Material](docs/angular-material.md)', 'withFastSort(new MatTableDataSource(rows))', named(/^material/), 'Material', 'angular-material'],
  ['[AngularTS or AngularJS](docs/order-by.md)', `angular.module('app', [register(angular)])`, isCities, 'AngularTS', 'angular'],
];

function clickTable(runs) {
  const clicks = casesOf(runs, 'click');
  const distinct = (field) => [...new Set(clicks.map((click) => click[field]))];
  const cellFor = (page, size) => {
    const { times } = clicks.find(({ name, rows }) => name === page && rows === size);
    return `${gainOf(times, 'ours', 'first')}, then ${gainOf(times, 'ours', 'later')}`;
  };
  return table(
    ['Page', ...distinct('rows').map((rows) => `${rows.toLocaleString('en')} rows`)],
    distinct('name').map((page) => [page, ...distinct('rows').map((rows) => cellFor(page, rows))]),
  );
}

function templateTable(runs) {
  const rowsOf = (contestant, label) =>
    casesOf(runs, 'template').map(({ name, times }) => [
      `${name}, ${label}`,
      ...Object.keys(ACTIONS).map((figure) => gainOf(times, contestant, figure)),
    ]);
  return table(
    ['Page', ...Object.values(ACTIONS)],
    [...rowsOf('ours', 'with the filter'), ...rowsOf('a view', 'on a view')],
  );
}

/** By the names of their markers in the page. */
export function headlinesOf(runs, kilobytesOf) {
  const rows = DROP_INS.map(([library, line, covers, peer, entry]) => [
    library,
    `\`${line}\``,
    ...runs.map(({ results }) => factor(figureFrom(results, covers, over(peer), geometricMean))),
    ...[entry, `lazy/${entry}`].map((path) => `${kilobytesOf(`orderby-wasm/${path}`)} kB`),
  ]);
  const hosts = runs.map(({ host }) => `Gain in ${host.split(' ')[0]}`);
  return {
    gains: table(['You use', 'The line to change', ...hosts, 'Size', 'Lazy'], rows),
    clicks: clickTable(runs),
    templates: templateTable(runs),
  };
}
