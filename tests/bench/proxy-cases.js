// The filter on the scope proxies that an AngularTS model, or code that reads a scope, hands it.

import { register } from 'orderby-wasm/angular';
import { measure, sameItems } from './measure.js';

const ROWS = 20_000;

function takeOut(proxy) {
  const rows = new Array(proxy.length);
  for (let i = 0; i < rows.length; i++) rows[i] = proxy[i];
  return rows;
}

export function proxyCases({ cities, angular, builtIn }) {
  const race = (expression) => () => {
    const injector = angular.injector(['ng', register(angular, { name: 'orderByWasm' })]);
    const filter = injector.get('$filter')('orderByWasm');
    const scope = injector.get('$rootScope').$new();
    scope.rows = structuredClone(cities.slice(0, ROWS));
    const [unsorted, sorted] = [takeOut(scope.rows), builtIn(scope.rows, expression)];
    const isSorted = (output) => sameItems(output, sorted);
    const times = measure(
      [
        { name: 'ours', run: (rows) => filter(rows, expression), check: isSorted },
        { name: 'AngularTS', run: (rows) => builtIn(rows, expression), check: isSorted },
        { name: 'taking the rows out', run: takeOut, check: (rows) => sameItems(rows, unsorted) },
      ],
      [scope.rows],
    );
    scope.$destroy();
    return times;
  };
  return ['population', 'name', ['country', '-population']].map((expression) => ({
    group: 'proxies',
    name: `cities by ${[expression].flat().join(', ')}`,
    rows: ROWS,
    run: race(expression),
  }));
}
