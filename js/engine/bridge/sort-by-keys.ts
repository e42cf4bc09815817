import gatherCopies from 'copies:2:./gather.js';
import { checkLimit, KEYS, ROWS } from '../common/limits.js';
import type { Page } from '../common/page.js';
import type { Snapshot } from '../common/snapshot.js';
import { returnBlock, takeBlock } from './block.js';
import type gatherRows from './gather.js';
import { Job } from './job.js';
import type { Key } from './key.js';
import { Exchange } from './protocol.js';
import { RankQueues } from './rank-queue.js';
import { writeColumn } from './write-column.js';

/** Takes the result out of the core's memory: `size` rows, from `words[first]` on. */
type TakeOrder<Result> = (words: Uint32Array, first: number, size: number) => Result;

function runJob<Result>(
  rows: number,
  keys: readonly Key[],
  page: Page,
  take: TakeOrder<Result>,
): Result {
  checkLimit(rows, ROWS);
  checkLimit(keys.length, KEYS);
  const begin = Math.min(page.begin, rows);
  const end = Math.min(page.end, rows);
  const block = takeBlock();
  const job = new Job(rows, begin, end, keys.length);
  try {
    const first = job.get(Exchange.Order) >>> 2;
    for (let i = 0; job.get(Exchange.Pending) > 0; i++) {
      const key = keys[i];
      const isWholeColumn = job.get(Exchange.Pending) === rows;
      const ranks = new RankQueues(job);
      const arenaSize = writeColumn(job, block, key, ranks);
      ranks.store();
      if (!job.refine(key.rules, arenaSize) && key.incomparable) {
        const { words } = job.core.views;
        throw key.incomparable(words[first], words[first + 1]);
      }
      key.review?.(job, isWholeColumn);
    }
    return take(job.core.views.words, first, end - begin);
  } finally {
    job.close();
    returnBlock(block, rows);
  }
}

/** The page of the stable order of `rows` rows, as their indices. */
export function sortedIndices(rows: number, keys: readonly Key[], page: Page): Uint32Array {
  return runJob(rows, keys, page, (words, first, size) => words.slice(first, first + size));
}

/** The page of the stable order of `rows`. */
export function sortedRows<Row>(
  rows: Snapshot<Row>,
  keys: readonly Key[],
  page: Page,
  backwards = false,
): Row[] {
  // V8 stores arrays of numbers unboxed. One loop that met both kinds would box them or slow down.
  const gather = gatherCopies[typeof rows.at(0) === 'number' ? 0 : 1] as typeof gatherRows;
  return runJob(rows.length, keys, page, (words, first, size) =>
    backwards
      ? gather(rows, words, first + size - 1, -1, size)
      : gather(rows, words, first, 1, size),
  );
}
