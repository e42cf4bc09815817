// First, to stay beside the rest of the core.
import { viewHex } from './core/view-part.js';
import { includeViewCode } from '../engine/runtime/core-source.js';

export { sortedView } from './sorted-view.js';
export type {
  SortedView,
  ViewChange,
  ViewOptions,
  ViewOrderOptions,
  ViewSnapshot,
} from './types.js';

includeViewCode(viewHex);
