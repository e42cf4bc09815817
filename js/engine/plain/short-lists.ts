// When a drop-in sorts without the core. The result is the same either way.

import { hasSharedCore } from '../bridge/shared-core.js';

/** Up to here, a call of the core costs more than comparing the rows does. */
export const MAX_SHORT_ROWS = 16;
/** A host's first sort of this many rows takes about as long as starting the core. */
const MAX_ROWS_BEFORE_START = 3000;
/** Once this many rows have gone without the core, starting it would have paid for itself. */
const MAX_TOTAL_BEFORE_START = 30_000;
/** Lower-case copies of longer strings could fill the heap. The core counts text before it copies any. */
export const MAX_PLAIN_TEXT = 1024;

let total = 0;

export function sparesCore(rows: number): boolean {
  if (rows <= MAX_SHORT_ROWS) return true;
  if (rows > MAX_ROWS_BEFORE_START || hasSharedCore()) return false;
  return (total += rows) <= MAX_TOTAL_BEFORE_START;
}
