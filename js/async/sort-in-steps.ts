import type { Page } from '../engine/common/page.js';
import { listOf } from '../engine/common/snapshot.js';
import type { KeyPlan } from '../sort/key-plan.js';
import { sortByBuckets } from './by-buckets.js';
import { sortByLeaders } from './by-leaders.js';
import { openKeys } from './open-keys.js';
import { Pace } from './pace.js';
import { between, type Steps } from './steps.js';
import { Table } from './table.js';

/** How far a sort has come once its key functions have run. */
const CALLED = 0.25;

/** The first step copies the rows. */
export function* sortInSteps<Row>(
  given: Iterable<Row> | ArrayLike<Row>,
  plans: readonly KeyPlan[],
  { begin, end }: Page,
): Steps<Row[]> {
  const all = new Table(listOf(given, 'rows').slice());
  const page = { begin, end: Math.min(end, all.length) };
  const wantsRows = begin < page.end;
  const opened = plans.some(({ get }) => get) ? CALLED : 0;
  const keys = yield* between(0, opened, openKeys(all, plans, wantsRows));
  if (!wantsRows) return [];

  const pace = new Pace(all.length, plans);
  // The leaders are sorted again with every run, so they must be no more than it has.
  const route = page.end <= pace.leastRows ? sortByLeaders : sortByBuckets;
  return yield* between(opened, 1, route(all, keys, page, pace));
}
