// The sort in the core. Each key is read and crosses only for the rows that still tie. Packing
// several keys into one word, or reading two in one pass, makes no whole call faster.

import scatterCopies from 'copies:2:../bridge/scatter.js';
import { BLOCK_ROWS } from '../bridge/block.js';
import { encodeBlock } from '../bridge/encoding.js';
import type { Job } from '../bridge/job.js';
import type { Key } from '../bridge/key.js';
import { Exchange, packRules } from '../bridge/protocol.js';
import { RankQueues } from '../bridge/rank-queue.js';
import type scatterRows from '../bridge/scatter.js';
import type { Sieve } from '../bridge/sieve.js';
import { checkLimit, KEYS, ROWS } from '../common/limits.js';
import { type Page, WHOLE } from '../common/page.js';
import type { Snapshot } from '../common/snapshot.js';
import type { EncodedColumn, SortRoute } from '../plan/column.js';
import { rowReader } from '../reading/readers.js';
import { withJob } from '../runtime/with-job.js';

/** Takes the result out of a finished job, whose page has `size` rows from `words[first]` on. */
type TakeOrder<Result> = (job: Job, first: number, size: number) => Result;

function runJob<Result>(
  rows: number,
  keys: readonly Key[],
  page: Page,
  FirstSieve: typeof Sieve | undefined,
  take: TakeOrder<Result>,
): Result {
  checkLimit(rows, ROWS);
  checkLimit(keys.length, KEYS);
  const end = Math.min(page.end, rows);
  const size = end - Math.min(page.begin, rows);
  return withJob(rows, page, keys.length, FirstSieve ? 2 * (end + BLOCK_ROWS) : rows, (job) => {
    let sieve: Sieve | undefined;
    for (let i = 0; job.get(Exchange.Pending) > 0; i++) {
      const key = keys[i];
      const pending = i === 0 ? rows : job.get(Exchange.Pending);
      const ranks = new RankQueues(job, pending);
      if (FirstSieve) sieve ??= new FirstSieve(job, key, end, ranks);
      job.refine(key, ranks, pending, sieve);
      key.review?.(job, pending === rows);
    }
    const { words } = job.core.views;
    const first = job.get(Exchange.Order) >>> 2;
    if (sieve) for (let i = first; i < first + size; i++) words[i] = sieve.rowOf(words[i]);
    return take(job, first, size);
  });
}

/** The page of the stable order of `rows` rows, as their indices. */
export function sortedIndices(
  rows: number,
  keys: readonly Key[],
  page = WHOLE,
  sieve?: typeof Sieve,
): Uint32Array {
  return runJob(rows, keys, page, sieve, ({ core }, first, size) =>
    core.views.words.slice(first, first + size),
  );
}

/** The page of the stable order of `rows`. Only the whole order can be had `backwards`. */
export function sortedRows<Row>(
  rows: Snapshot<Row>,
  keys: readonly Key[],
  backwards = false,
  page = WHOLE,
  sieve?: typeof Sieve,
): Row[] {
  return runJob(rows.length, keys, page, sieve, (job, first, size) => {
    const { words } = job.core.views;
    if (size < rows.length) return rows.pick(words.subarray(first, first + size));
    // V8 stores arrays of numbers unboxed. One loop that met both kinds would box them or slow down.
    const scatter = scatterCopies[typeof rows.at(0) === 'number' ? 0 : 1] as typeof scatterRows;
    return scatter(rows, words, job.places(backwards) >>> 2);
  });
}

/** Gives -1, 0 or 1 for the two rows that a key reads. The job asks for a second key only if they tie. */
export function comparePair(key: Key): number {
  return withJob(2, WHOLE, 2, 2, (job) => {
    job.refine(key, new RankQueues(job, 2), 2);
    key.review?.(job, false);
    if (job.get(Exchange.Pending) > 0) return 0;
    return job.core.views.words[job.get(Exchange.Order) >>> 2] === 0 ? -1 : 1;
  });
}

export function keyOfColumn(column: EncodedColumn): Key {
  const { encoding } = column;
  const read = column.reader?.() ?? rowReader(column.valueAt);
  return {
    write: (out, block) => (column.ranksMet |= encodeBlock(out, block, read, encoding)),
    strings: encoding.strings,
    rules: packRules(column.rules),
  };
}

export const sortInCore: SortRoute = (rows, columns, backwards) =>
  sortedRows(rows, columns.map(keyOfColumn), backwards);
