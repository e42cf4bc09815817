// A sample sort. The core sorts each row twice, in batches: once to find its bucket, and once within that.

import type { Page } from '../engine/common/page.js';
import { comparePair } from '../engine/extras/compare-pair.js';
import { spreadRows } from '../engine/guessing/spread-rows.js';
import { type BatchKey, orderOf } from './batch-key.js';
import { Buckets } from './buckets.js';
import type { Pace } from './pace.js';
import { between, type Steps } from './steps.js';
import type { Table } from './table.js';

/** With this many, a bucket has hardly ever twice the rows that it should. */
const SAMPLED_PER_BUCKET = 16;
/** A key's values are kept if the sample needs it for this share of its rows. `sort` then reads all, too. */
const MIN_STORED_DEMAND = 7 / 8;
/** How far a sort has come once all runs are cut. */
const CUT = 0.5;

/** For each bucket, on how many keys from the first its two splitters tie. All rows between them do too. */
function* countTiedKeys(
  all: Table,
  splitters: Uint32Array,
  keys: readonly BatchKey[],
): Steps<number[]> {
  const counts = new Array<number>(splitters.length + 1).fill(0);
  for (let bucket = 1; bucket < splitters.length; bucket++) {
    yield 0;
    const pair = all.pick(splitters.subarray(bucket - 1, bucket + 1));
    const deciding = keys.findIndex((key) => comparePair(key.on(pair)) !== 0);
    counts[bucket] = deciding < 0 ? keys.length : deciding;
  }
  return counts;
}

function* cutRuns<Row>(buckets: Buckets<Row>, rows: number, pace: Pace): Steps {
  for (let begin = 0, end = 0; begin < rows; begin = end) {
    yield begin / rows;
    end = Math.min(begin + pace.rows, rows);
    pace.time(end - begin, () => buckets.add(begin, end));
  }
}

/** Sorts the buckets that the page reaches into, as many of one kind at a time as a batch holds. */
function* writePage<Row>(
  buckets: Buckets<Row>,
  tiedKeys: readonly number[],
  keys: readonly BatchKey[],
  { begin, end }: Page,
  pace: Pace,
  sorted: Row[],
): Steps {
  const { starts } = buckets;
  let next = starts.findIndex((start) => start > begin) - 1;
  while (starts[next] < end) {
    const bucket = next++;
    const first = starts[bucket];
    const written = Math.max(first - begin, 0);
    yield written / (end - begin);
    const tied = tiedKeys[bucket];
    while (starts[next] < end && tiedKeys[next] === tied && starts[next + 1] - first <= pace.rows)
      next++;
    pace.time(starts[next] - first, () => {
      const batch = buckets.join(bucket, next, tied);
      const page = { begin: begin + written - first, end: end - first };
      batch.writeRows(orderOf(batch, keys.slice(tied), page), sorted, written);
    });
  }
}

/** For more rows than one batch, and a page that lies within them. */
export function* sortByBuckets<Row>(
  all: Table<Row>,
  keys: readonly BatchKey[],
  page: Page,
  pace: Pace,
): Steps<Row[]> {
  yield 0;
  const count = Math.ceil(all.length / pace.leastRows) * SAMPLED_PER_BUCKET;
  const sampled = Uint32Array.from(spreadRows(all.length, count));
  const splitters = orderOf(all.pick(sampled), keys)
    .filter((_, place) => place > 0 && place % SAMPLED_PER_BUCKET === 0)
    .map((index) => sampled[index]);
  const storedKeys = keys.filter(({ demand }) => demand >= count * MIN_STORED_DEMAND);
  const tiedKeys = yield* countTiedKeys(all, splitters, keys);

  const buckets = new Buckets(all, splitters, keys, storedKeys);
  yield* between(0, CUT, cutRuns(buckets, all.length, pace));
  // The runs have every row now. Another array this long would be a long step.
  const sorted = all.rows;
  yield* between(CUT, 1, writePage(buckets, tiedKeys, keys, page, pace, sorted));
  sorted.length = page.end - page.begin;
  return sorted;
}
