// The sort in the core. Each key is read and crosses only for the rows that still tie. Packing
// several keys into one word, or reading two in one pass, makes no whole call faster.

import scatterCopies from 'copies:2:../bridge/scatter.js';
import { BLOCK_ROWS } from '../bridge/block.js';
import { encodeBlock } from '../bridge/encoding.js';
import { Job } from '../bridge/job.js';
import type { Key } from '../bridge/key.js';
import { packRules } from '../bridge/key-rules.js';
import { Exchange } from '../bridge/protocol.js';
import { RankQueues } from '../bridge/rank-queue.js';
import type scatterRows from '../bridge/scatter.js';
import type { RowFilter } from '../bridge/write-column.js';
import { checkLimit, KEYS, ROWS } from '../common/limits.js';
import { type Page, WHOLE } from '../common/page.js';
import type { Snapshot } from '../common/snapshot.js';
import type { EncodedColumn, SortRoute } from '../plan/column.js';
import { rowReader } from '../reading/readers.js';
import { type JobClass, withJob } from '../runtime/with-job.js';

/** Takes the result out of a finished job, whose page has `size` rows from `words[first]` on. */
type TakeOrder<Result> = (job: Job, first: number, size: number) => Result;

/** What a caller brings that has the core's extras. Without them a sort takes only plain keys. */
export interface Equipment<Made extends Job = Job> {
  readonly Job: JobClass<Made>;
  sieve?(job: Made, key: Key, wanted: number, ranks: RankQueues): RowFilter;
}

const LEAN: Equipment = { Job };

function runJob<Result>(
  rows: number,
  keys: readonly Key[],
  page: Page,
  equipment: Equipment,
  take: TakeOrder<Result>,
): Result {
  checkLimit(rows, ROWS);
  checkLimit(keys.length, KEYS);
  const end = Math.min(page.end, rows);
  const size = end - Math.min(page.begin, rows);
  return withJob(
    equipment.Job,
    rows,
    page,
    keys.length,
    equipment.sieve ? 2 * (end + BLOCK_ROWS) : rows,
    (job) => {
      let sieve: RowFilter | undefined;
      for (let i = 0; job.get(Exchange.Pending) > 0; i++) {
        const key = keys[i];
        const pending = i === 0 ? rows : job.get(Exchange.Pending);
        const ranks = new RankQueues(job, pending);
        sieve ??= equipment.sieve?.(job, key, end, ranks);
        job.refine(key, ranks, pending, sieve);
        key.review?.(job, pending === rows);
      }
      const { words } = job.core.views;
      const first = job.get(Exchange.Order) >>> 2;
      if (sieve) for (let i = first; i < first + size; i++) words[i] = sieve.rowOf(words[i]);
      return take(job, first, size);
    },
  );
}

/** The page of the stable order of `rows` rows, as their indices. */
export function sortedIndices(
  rows: number,
  keys: readonly Key[],
  page = WHOLE,
  equipment = LEAN,
): Uint32Array {
  return runJob(rows, keys, page, equipment, ({ core }, first, size) =>
    core.views.words.slice(first, first + size),
  );
}

/** The page of the stable order of `rows`. Only the whole order can be had `backwards`. */
export function sortedRows<Row>(
  rows: Snapshot<Row>,
  keys: readonly Key[],
  backwards = false,
  page = WHOLE,
  equipment = LEAN,
): Row[] {
  return runJob(rows.length, keys, page, equipment, (job, first, size) => {
    const { words } = job.core.views;
    if (size < rows.length) return rows.pick(words.subarray(first, first + size));
    // V8 stores arrays of numbers unboxed. One loop that met both kinds would box them or slow down.
    const scatter = scatterCopies[typeof rows.at(0) === 'number' ? 0 : 1] as typeof scatterRows;
    return scatter(rows, words, job.places(backwards) >>> 2);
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
