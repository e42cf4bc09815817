export { sortedView } from './sorted-view.js';
export type { SortedView, ViewOptions, ViewOrderOptions } from './types.js';
