import angular from 'angular';
import { loadCore, register } from 'orderby-wasm/lazy/angular';
import { rowsOf, SHOWN } from './rows.js';

const main = document.querySelector('main');
main.innerHTML = `<li class="id" ng-repeat="row in rows | orderBy:'name' | limitTo:${SHOWN} track by $index">{{ row.id }}</li>`;
const scope = angular.bootstrap(main, [register(angular)], { strictDi: true }).get('$rootScope');

window.app = { loadCore, show: (count) => scope.$apply(() => (scope.rows = rowsOf(count))) };
