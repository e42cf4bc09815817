import { loadCore, orderBy } from 'orderby-wasm/lazy/lodash';
import { draw } from './list.js';
import { rowsOf } from './rows.js';

window.app = { loadCore, show: (count) => draw(orderBy(rowsOf(count), ['name'], ['asc'])) };
