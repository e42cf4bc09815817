// It does not import `loadCore`, so a bundler that drops too much would leave it with no download.

import { sortBy } from 'orderby-wasm/lazy/lodash';
import { draw } from './list.js';
import { rowsOf } from './rows.js';

window.app = {
  show: (count) => draw(sortBy(rowsOf(count), 'name')),
  showBySort: async (count) => draw((await import('./later-chunk.js')).byName(rowsOf(count))),
};
