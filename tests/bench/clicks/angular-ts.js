import { angular } from '@angular-wave/angular.ts';
import { register } from 'orderby-wasm/angular';
import { offerClicks } from './time-clicks.js';

// The page starts unsorted, as the tables do, so that the first click is the first sort.
offerClicks((rows, isOurs) => {
  function controller($scope, $filter) {
    let key;
    $scope.shown = rows;
    $scope.sortBy = (column) => {
      key = key === column ? `-${column}` : column;
      $scope.shown = $filter('orderBy')(rows, key);
    };
  }
  angular
    .module('app', isOurs ? [register(angular)] : [])
    .controller('Main', ['$scope', '$filter', controller]);
  const root = document.querySelector('main');
  root.append(document.querySelector('template').content);
  angular.bootstrap(root, ['app']);
});
