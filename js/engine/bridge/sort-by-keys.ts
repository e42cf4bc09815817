import scatterCopies from 'copies:2:./scatter.js';
import { checkLimit, KEYS, ROWS } from '../common/limits.js';
import type { Page } from '../common/page.js';
import type { Snapshot } from '../common/snapshot.js';
import { BLOCK_ROWS, returnBlock, takeBlock } from './block.js';
import { Job } from './job.js';
import type { Key } from './key.js';
import { Exchange } from './protocol.js';
import { RankQueues } from './rank-queue.js';
import type scatterRows from './scatter.js';
import { paysToSift, Sieve } from './sieve.js';
import { writeColumn } from './write-column.js';

/** Takes the result out of a finished job, whose page has `size` rows from `words[first]` on. */
type TakeOrder<Result> = (job: Job, first: number, size: number) => Result;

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
  const isSifted = begin < end && paysToSift(rows, end, keys);
  const job = new Job(rows, page, keys.length, isSifted ? 2 * (end + BLOCK_ROWS) : rows);
  try {
    let sieve: Sieve | undefined;
    for (let i = 0; job.get(Exchange.Pending) > 0; i++) {
      const key = keys[i];
      const pending = i === 0 ? rows : job.get(Exchange.Pending);
      const ranks = new RankQueues(job, pending);
      if (isSifted && i === 0) sieve = new Sieve(job, key, end, ranks);
      const arenaSize = writeColumn(job, block, key, ranks, pending, sieve);
      ranks.store();
      if (!job.refine(key.rules, arenaSize) && key.incomparable) {
        const { words } = job.core.views;
        const first = job.get(Exchange.Order) >>> 2;
        throw key.incomparable(words[first], words[first + 1]);
      }
      key.review?.(job, pending === rows);
    }
    const { words } = job.core.views;
    const first = job.get(Exchange.Order) >>> 2;
    if (sieve) for (let i = first; i < first + end - begin; i++) words[i] = sieve.rowOf(words[i]);
    return take(job, first, end - begin);
  } finally {
    job.close();
    returnBlock(block, rows);
  }
}

/** The page of the stable order of `rows` rows, as their indices. */
export function sortedIndices(rows: number, keys: readonly Key[], page: Page): Uint32Array {
  return runJob(rows, keys, page, ({ core }, first, size) =>
    core.views.words.slice(first, first + size),
  );
}

/** The page of the stable order of `rows`. */
export function sortedRows<Row>(
  rows: Snapshot<Row>,
  keys: readonly Key[],
  page: Page,
  backwards = false,
): Row[] {
  return runJob(rows.length, keys, page, (job, first, size) => {
    const { words } = job.core.views;
    if (size < rows.length) {
      const picked = rows.pick(words.subarray(first, first + size));
      return backwards ? picked.reverse() : picked;
    }
    // V8 stores arrays of numbers unboxed. One loop that met both kinds would box them or slow down.
    const scatter = scatterCopies[typeof rows.at(0) === 'number' ? 0 : 1] as typeof scatterRows;
    return scatter(rows, words, job.places(backwards) >>> 2);
  });
}
