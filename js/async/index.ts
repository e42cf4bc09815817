export { sortAsync } from './sort-async.js';
export type { SortAsyncOptions } from './types.js';
