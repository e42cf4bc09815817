// The calls for any key, where a caller may want only a page of the order.

import type { Key } from '../bridge/key.js';
import { WHOLE } from '../common/page.js';
import type { Snapshot } from '../common/snapshot.js';
import { paysToSift } from '../plan/choose-route.js';
import { type Equipment, sortedIndices, sortedRows } from '../routes/in-core.js';
import { FullJob } from './full-job.js';
import { Sieve } from './sieve.js';

const FULL: Equipment = { Job: FullJob };
const SIFTING: Equipment<FullJob> = {
  Job: FullJob,
  sieve: (job, key, wanted, ranks) => new Sieve(job, key, wanted, ranks),
};

export function pageOfRows<Row>(rows: Snapshot<Row>, keys: readonly Key[], page = WHOLE): Row[] {
  return sortedRows(rows, keys, false, page, paysToSift(rows.length, keys, page) ? SIFTING : FULL);
}

export function pageOfIndices(rows: number, keys: readonly Key[], page = WHOLE): Uint32Array {
  return sortedIndices(rows, keys, page, paysToSift(rows, keys, page) ? SIFTING : FULL);
}

/** Leaves the sieve out of a bundle that has no pages. */
export function allIndices(rows: number, keys: readonly Key[]): Uint32Array {
  return sortedIndices(rows, keys, WHOLE, FULL);
}
