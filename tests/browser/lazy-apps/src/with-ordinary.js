import { sort } from 'orderby-wasm';
import { loadCore, sortBy } from 'orderby-wasm/lazy/lodash';
import { draw } from './list.js';
import { rowsOf } from './rows.js';

window.app = {
  loadCore,
  show: (count) => draw(sortBy(rowsOf(count), 'name')),
  showBySort: (count) => draw(sort(rowsOf(count), 'name')),
};
