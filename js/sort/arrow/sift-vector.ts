import { Exchange } from '../../engine/bridge/protocol.js';
import { RankQueues } from '../../engine/bridge/rank-queue.js';
import { TupleWriter } from '../../engine/bridge/tuple-writer.js';
import type { RowFilter } from '../../engine/bridge/write-column.js';
import { keepsFew } from '../../engine/extras/sieve.js';
import { findWindow } from './find-window.js';
import type { VectorJob } from './vector-job.js';
import type { VectorKey } from './vector-key.js';

/** Lists the rows that could be among the first `wanted`. Gives how many it saw before it gave up. */
function listSurvivors(job: VectorJob, key: VectorKey, wanted: number, kept: number[]): number {
  const { strings } = key;
  let start = 0;
  for (const chunk of key.chunks) {
    // Such text has no key until all of it is known.
    if (chunk.isUtf8 && (strings.rank ?? strings.notation) !== undefined) return start;
    for (let first = 0; first < chunk.length; ) {
      const row = start + first;
      if (!keepsFew(kept.length, row, wanted)) return row;
      const { end, extents } = findWindow(chunk, first);
      if (end - first > job.capacity) job.resize(end - first);
      const out = new TupleWriter(job, job.block, strings, new RankQueues(job, 0));
      job.readWindow(key, chunk, { first, end, extents }, out, 0);
      const count = job.siftWindow(key.rules, row === 0 ? wanted : 0, out.arena.size);
      const at = job.get(Exchange.Survivors) >>> 2;
      for (const place of job.core.views.words.subarray(at, at + count)) kept.push(row + place);
      first = end;
    }
    start += chunk.length;
  }
  return start;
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
