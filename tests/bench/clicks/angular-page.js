import { showRows } from 'manual:view-page';
import { register } from 'orderby-wasm/angular';
import { COLUMNS, offerClicks, PAGE_SIZE } from './time-clicks.js';

const FIRST_KEY = 'country';
const CHAIN = `rows | filter:q | orderBy:key:reverse | limitTo:${PAGE_SIZE}`;
const SEARCHED = ['id', ...COLUMNS];

const cellsOf = (cell) => COLUMNS.map(cell).join('');
const templateOf = (rows) => `<div ng-controller="Main"><input ng-model="q"><table>
  <thead><tr>${cellsOf((name) => `<th ng-click="click('${name}')">${name}</th>`)}</tr></thead>
  <tbody><tr ng-repeat="row in ${rows}">${cellsOf((name) => `<td>{{ row.${name} }}</td>`)}</tr></tbody>
</table></div>`;

/** One page with the built-in filter, with ours, or on a view. */
export function offerTemplate(angular) {
  offerClicks((rows, contestant) => {
    const isOnView = contestant === 'a view';
    function controller($scope) {
      Object.assign($scope, { q: '', key: FIRST_KEY, reverse: false });
      if (isOnView) showRows($scope, rows, FIRST_KEY, SEARCHED);
      else $scope.rows = rows;
      $scope.click = (key) => {
        Object.assign($scope, { reverse: key === $scope.key && !$scope.reverse, key });
        if (isOnView) $scope.sortBy(key, $scope.reverse);
      };
    }
    angular
      .module('app', contestant === 'ours' ? [register(angular)] : [])
      .controller('Main', ['$scope', controller]);
    const template = templateOf(isOnView ? 'page' : CHAIN);
    const root = document.querySelector('main');
    root.append(document.createRange().createContextualFragment(template));
    angular.bootstrap(root, ['app']);
  });
}
