import { sortBy } from 'orderby-wasm/lazy/lodash';
import { itemsOf } from './list.js';
import { printPages } from './print-pages.js';

printPages((rows) => itemsOf(sortBy(rows, 'name')));
