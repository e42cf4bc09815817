import { now } from './now.js';

/** Even a collator takes only a few milliseconds for these, and fewer would go without a sieve. */
const MIN_BATCH_ROWS = 4096;
/** From a million rows a batch grows with their root, so that splitters stay a sixteenth of it. */
const BATCH_ROWS_PER_ROOT = 4;
/** V8 maps fresh pages for an array of over 16,000; see engine/common/snapshot.ts. */
const MAX_QUICK_BATCH_ROWS = 15_000;
/** Two fit into a slice. */
const BATCH_MS = 3.5;

/** Says how many rows to take in a batch, by the time that the last one took. */
export class Pace {
  readonly leastRows: number;
  rows: number;

  constructor(allRows: number) {
    this.leastRows = Math.max(MIN_BATCH_ROWS, Math.ceil(BATCH_ROWS_PER_ROOT * Math.sqrt(allRows)));
    this.rows = this.leastRows;
  }

  time(rows: number, batch: () => void): void {
    const start = now();
    batch();
    // A browser's clock may count only whole milliseconds.
    const fitting = Math.ceil((rows * BATCH_MS) / Math.max(now() - start, 1));
    this.rows = Math.max(this.leastRows, Math.min(fitting, MAX_QUICK_BATCH_ROWS));
  }
}
