import type { Page } from '../engine/common/page.js';
import { type BatchKey, orderOf } from './batch-key.js';
import type { Pace } from './pace.js';
import type { Steps } from './steps.js';
import type { Table } from './table.js';

/** For one batch of rows, or a page near the start. Each run of rows meets the leaders so far. */
export function* sortByLeaders<Row>(
  all: Table<Row>,
  keys: readonly BatchKey[],
  page: Page,
  pace: Pace,
): Steps<Row[]> {
  const batch = all.empty();
  let leaders = all.empty();
  for (let begin = 0, end = 0; begin < all.length; begin = end) {
    if (begin > 0) yield begin / all.length;
    end = Math.min(begin + pace.rows, all.length);
    pace.time(end - begin, () => {
      batch.refill([leaders.piece(), all.piece(begin, end)]);
      leaders = batch.pick(orderOf(batch, keys, { begin: 0, end: page.end }, end === all.length));
    });
  }
  return leaders.rows.slice(page.begin);
}
