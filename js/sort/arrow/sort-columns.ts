// The sorts that may have Arrow vectors among their keys.

import type { Key } from '../../engine/bridge/key.js';
import { Exchange } from '../../engine/bridge/protocol.js';
import { RankQueues } from '../../engine/bridge/rank-queue.js';
import { WHOLE } from '../../engine/common/page.js';
import { Sieve } from '../../engine/extras/sieve.js';
import { paysToSift } from '../../engine/plan/choose-route.js';
import { type Equipment, sortedIndices } from '../../engine/routes/in-core.js';
import { withJob } from '../../engine/runtime/with-job.js';
import { siftVector } from './sift-vector.js';
import { VectorJob } from './vector-job.js';
import { isVectorKey, type VectorKey } from './vector-key.js';

const PLAIN: Equipment = { Job: VectorJob };
const SIFTING: Equipment<VectorJob> = {
  Job: VectorJob,
  sieve: (job, key, wanted, ranks) =>
    isVectorKey(key) ? siftVector(job, key, wanted) : new Sieve(job, key, wanted, ranks),
};

export function sortColumns(rows: number, keys: readonly Key[], page = WHOLE): Uint32Array {
  return sortedIndices(rows, keys, page, paysToSift(rows, keys, page) ? SIFTING : PLAIN);
}

/** Gives each row a rank from 0 up. Rows that tie share one. */
export function rankRows(rows: number, key: VectorKey): Uint32Array {
  // A job notes ties only for the sake of a second key.
  return withJob(VectorJob, rows, WHOLE, 2, rows, (job) => {
    job.refine(key, new RankQueues(job, rows), rows);
    key.review?.(job, true);
    job.call((calls, handle) => calls.rank(handle, rows));
    const at = job.get(Exchange.Values) >>> 2;
    return job.core.views.words.slice(at, at + rows);
  });
}
