// The filter and the lodash drop-in where their hosts are at their best: few rows, or rows in order.

import _ from 'lodash';
import { register } from 'orderby-wasm/angular';
import { orderBy } from 'orderby-wasm/lodash';
import { measure, sameItems } from './measure.js';

const ROWS_IN_ROTATION = 3000;
const KEYS = { 'a number': ['population'], 'long text': ['link'], 'two keys': ['country', 'name'] };
const SITE = 'https://example.org/a/rather/long/path/that/every/row/has/in/common';

const ARRANGEMENTS = {
  shuffled: (rows) => rows,
  sorted: (rows, sort) => sort(rows),
  reversed: (rows, sort) => sort(rows).reverse(),
};

function casesOf(group, cities, sizes, peer, ourSort, peerSort) {
  const run = (rows, keys, arrange) => {
    const sort = (input) => peerSort(input, keys);
    const chunks = _.chunk(cities.slice(0, Math.max(rows, ROWS_IN_ROTATION)), rows).slice(0, 200);
    const inputs = chunks.map((chunk) => arrange(chunk, sort));
    const expected = inputs.map(sort);
    const check = (output, i) => sameItems(output, expected[i]);
    const contestants = [
      { name: 'ours', run: (input) => ourSort(input, keys), check },
      { name: peer, run: sort, check },
    ];
    return measure(contestants, inputs);
  };
  return sizes.flatMap((rows) =>
    Object.entries(KEYS).flatMap(([name, keys]) =>
      Object.entries(ARRANGEMENTS)
        .slice(0, rows === 1 ? 1 : undefined)
        .map(([arrangement, arrange]) => ({
          group,
          name,
          rows,
          arrangement,
          run: () => run(rows, keys, arrange),
        })),
    ),
  );
}

export function shortListCases({ cities, angular, builtIn }) {
  const name = 'orderByWasm';
  const filter = angular.injector(['ng', register(angular, { name })]).get('$filter')(name);
  const linked = cities.slice(0, 10_000).map(({ name, country, population }) => ({
    name,
    country,
    population,
    link: `${SITE}/${country}/${name}`,
  }));
  const rows = JSON.parse(JSON.stringify(linked));
  return [
    ...casesOf('short filter', rows, [1, 5, 20, 10_000], 'AngularTS', filter, builtIn),
    ...casesOf('short lodash', rows, [1, 5, 20, 100, 10_000], 'lodash', orderBy, _.orderBy),
  ];
}
