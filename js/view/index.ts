export { sortedView } from './sorted-view.js';
export type {
  SortedView,
  ViewChange,
  ViewOptions,
  ViewOrderOptions,
  ViewSnapshot,
} from './types.js';
