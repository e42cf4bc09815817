// The warning for a dictionary that is marked as ordered, where the column's order is another.

import { MissingPlace } from '../../engine/bridge/protocol.js';
import { missingPlaceOf } from '../../engine/collation/nulls.js';
import { describe } from '../../engine/common/errors.js';
import { warnOnce } from '../../engine/common/warn-once.js';
import type { Order } from '../order.js';
import type { EntryRange } from './chunk.js';
import { sortColumns } from './sort-columns.js';
import { EVERY_LENGTH, type VectorKey } from './vector-key.js';

const MAX_QUOTED_ENTRIES = 20;

/** Whether these entries would keep their places in an ascending sort. The last rank is null's. */
export function isInOrder(ranks: Uint32Array, range: EntryRange, order: Order): boolean {
  const missing = missingPlaceOf(order.nulls, false) === MissingPlace.First ? -Infinity : Infinity;
  const ascending = (rank: number): number =>
    rank === ranks[ranks.length - 1] ? missing : order.descending ? -rank : rank;
  return ranks
    .subarray(...range)
    .every((rank, i, own) => i === 0 || ascending(own[i - 1]) <= ascending(rank));
}

export function warnOfOrder(entries: VectorKey, count: number, { name }: Order): void {
  const quoted: string[] = [];
  const quoting: VectorKey = {
    ...entries,
    write: (out) => out.none(0),
    lengths: EVERY_LENGTH,
    isNamed: (value, tuple) => Boolean((quoted[tuple] = describe(value))),
  };
  sortColumns(Math.min(count, MAX_QUOTED_ENTRIES), [quoting]);
  warnOnce(
    `${String(name)} is an ordered Arrow dictionary, but goes by its values. For its own order, give { values, order: [${quoted.join(', ')}${count > MAX_QUOTED_ENTRIES ? ', ...' : ''}] }.`,
  );
}
