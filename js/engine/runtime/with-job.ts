import type { Job } from '../bridge/job.js';
import type { Page } from '../common/page.js';
import { coreFor, releaseCore } from './large-core.js';

export type JobClass<Made extends Job> = new (...args: ConstructorParameters<typeof Job>) => Made;

/** Lends `use` a job on the instance that suits its size, with room for `capacity` rows. */
export function withJob<Made extends Job, Result>(
  Kind: JobClass<Made>,
  rows: number,
  page: Page,
  keys: number,
  capacity: number,
  use: (job: Made) => Result,
): Result {
  const job = new Kind(coreFor(rows), rows, page, keys);
  try {
    job.resize(capacity);
    return use(job);
  } finally {
    job.close();
    releaseCore(job.core);
  }
}
