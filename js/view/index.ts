export { sortedView } from './sorted-view.js';
export type {
  SortedView,
  ViewChange,
  ViewOptions,
  ViewOrderOptions,
  ViewSnapshot,
} from './types.js';

// Last, since gzip codes the hex better at the end of a file than in the midst of code.
import { includeViewCode } from '../engine/runtime/core-source.js';
import viewHex from '../generated/view-part.wasm';

includeViewCode(viewHex);
