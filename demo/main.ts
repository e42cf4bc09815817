import { angular } from '@angular-wave/angular.ts';
import { dataController } from './data/data-controller.js';
import { playgroundController } from './playground/playground-controller.js';
import { raceController } from './race/race-controller.js';
import { Selection } from './selection.js';
import { registerFilters } from './table/filters.js';
import { tableController } from './table/table-controller.js';

angular
  .module('demo', [registerFilters(angular)])
  .value('selection', new Selection())
  .controller('Data', ['$scope', 'selection', dataController])
  .controller('Table', ['$scope', 'selection', '$filter', tableController])
  .controller('Race', ['$scope', 'selection', raceController])
  .controller('Playground', ['$scope', playgroundController]);

angular.bootstrap(document.body, ['demo']);
