import type { Key } from '../bridge/key.js';
import { Exchange } from '../bridge/protocol.js';
import { RankQueues } from '../bridge/rank-queue.js';
import { WHOLE } from '../common/page.js';
import { withJob } from '../runtime/with-job.js';
import { FullJob } from './full-job.js';

/** Gives -1, 0 or 1 for the two rows that a key reads. The job asks for a second key only if they tie. */
export function comparePair(key: Key): number {
  return withJob(FullJob, 2, WHOLE, 2, 2, (job) => {
    job.refine(key, new RankQueues(job, 2), 2);
    key.review?.(job, false);
    if (job.get(Exchange.Pending) > 0) return 0;
    return job.core.views.words[job.get(Exchange.Order) >>> 2] === 0 ? -1 : 1;
  });
}
