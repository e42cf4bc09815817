import { angular } from '@angular-wave/angular.ts';
import { setUpCopyButtons } from './copy-buttons.js';
import { setUpDataPicker } from './data/data-picker.js';
import { byId } from './dom.js';
import { setUpLiveSection } from './live/live-section.js';
import { playgroundController } from './playground/playground-controller.js';
import { setUpPauseRace } from './race/pause-race.js';
import { raceController } from './race/race-controller.js';
import { scrollToHash } from './scroll-to-hash.js';
import { Selection } from './selection.js';
import { startCore } from './start-core.js';
import { registerFilters } from './table/filters.js';
import { tableController } from './table/table-controller.js';

const { isFallback } = await startCore();
byId('fallback', HTMLElement).hidden = !isFallback;

const selection = new Selection();
angular
  .module('demo', [registerFilters(angular)])
  .value('selection', selection)
  .controller('Table', ['$scope', 'selection', '$filter', tableController])
  .controller('Race', ['$scope', 'selection', raceController])
  .controller('Playground', ['$scope', playgroundController]);
angular.bootstrap(document.body, ['demo']);

setUpCopyButtons();
setUpDataPicker(selection);
setUpLiveSection();
setUpPauseRace();
scrollToHash(selection);
