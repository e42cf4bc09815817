import type { KeyPlan } from '../sort/key-plan.js';
import { now } from './now.js';

/** Even a collator takes only a few milliseconds for these, and fewer would go without a sieve. */
const MIN_BATCH_ROWS = 4096;
/** From a million rows a batch grows with their root, so that splitters stay a sixteenth of it. */
const BATCH_ROWS_PER_ROOT = 4;
/** V8 does not copy arrays this long when it collects. With 15,000 rows, Chromium paused three times as long. */
const MAX_BATCH_ROWS = 40_000;
/** Under a collator or `compare`, a batch can take twenty times as long as the last, if that had few values. */
const MAX_COMPARED_BATCH_ROWS = 10_000;
/** Most of a slice. */
const BATCH_MS = 6;

/** Says how many rows to take in a batch, by the time that the last one took. */
export class Pace {
  readonly leastRows: number;
  private readonly mostRows: number;
  rows: number;

  constructor(allRows: number, plans: readonly KeyPlan[]) {
    const isCompared = plans.some(({ compare, order }) => compare ?? order.text.rank);
    this.leastRows = Math.max(MIN_BATCH_ROWS, Math.ceil(BATCH_ROWS_PER_ROOT * Math.sqrt(allRows)));
    this.mostRows = isCompared ? MAX_COMPARED_BATCH_ROWS : MAX_BATCH_ROWS;
    this.rows = this.leastRows;
  }

  time(rows: number, batch: () => void): void {
    const start = now();
    batch();
    // A browser's clock may count only whole milliseconds.
    const fitting = Math.ceil((rows * BATCH_MS) / Math.max(now() - start, 1));
    this.rows = Math.max(this.leastRows, Math.min(fitting, this.mostRows));
  }
}
