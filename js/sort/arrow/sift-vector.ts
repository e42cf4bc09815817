import { Exchange } from '../../engine/bridge/protocol.js';
import { RankQueues } from '../../engine/bridge/rank-queue.js';
import { TupleWriter } from '../../engine/bridge/tuple-writer.js';
import type { RowFilter } from '../../engine/bridge/write-column.js';
import { BINARY, CASELESS } from '../../engine/collation/order-options.js';
import { keepsFew } from '../../engine/extras/sieve.js';
import { windowsOf } from './find-window.js';
import { readWindow } from './read-window.js';
import type { VectorJob } from './vector-job.js';
import type { VectorKey } from './vector-key.js';

/** Lists the rows that could be among the first `wanted`. Gives how many it saw before it gave up. */
function listSurvivors(job: VectorJob, key: VectorKey, wanted: number, kept: number[]): number {
  const { strings, rules } = key;
  for (const window of windowsOf(key.chunks, job.rows)) {
    const { chunk, first, end, tuple: row } = window;
    // In any other order, text does not go by its first bytes.
    if (
      (chunk.isUtf8 && strings !== BINARY && strings !== CASELESS) ||
      !keepsFew(kept.length, row, wanted)
    )
      return row;
    // Only the first window starts at tuple 0, since that starts the sieve afresh.
    const tuple = Math.min(row, 1);
    if (end - first >= job.capacity) job.resize(end - first + 1);
    const out = new TupleWriter(job, job.block, strings, new RankQueues(job, 0));
    readWindow(job, key, { ...window, tuple }, out);
    job.call((calls, handle) =>
      calls.coarsen(job.stage, handle, strings === CASELESS, out.arena.size),
    );
    const count = job.sift(rules, wanted, tuple, end - first);
    const at = job.get(Exchange.Survivors) >>> 2;
    for (const place of job.core.views.words.subarray(at, at + count)) kept.push(row + place);
  }
  return job.rows;
}

/** Sifts a first key before the sort, which then reads it again for the few rows that stayed. */
export function siftVector(job: VectorJob, key: VectorKey, wanted: number): RowFilter {
  const kept: number[] = [];
  const dropped = listSurvivors(job, key, wanted, kept) - kept.length;
  job.resize(job.rows - dropped);
  return {
    dropped,
    sift: () => undefined,
    rowOf: (index) => (index < kept.length ? kept[index] : index + dropped),
  };
}
