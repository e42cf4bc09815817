import { prefetch } from '../../engine/common/prefetch.js';
import type { Getter } from '../../engine/reading/readers.js';
import { cached } from './cached.js';
import { type JoinIndex, MIN_REMEMBERED_ROWS, type Rows } from './context.js';

/** Numbers identities from 1 on. Serial ids index an array, which misses the cache far less than a Map. */
class GroupNumbers {
  count = 0;
  private readonly ofSerial: Int32Array;
  private readonly ofOther = new Map<unknown, number>();

  constructor(serials: number) {
    this.ofSerial = new Int32Array(serials);
  }

  /** 0 for an identity that was never added. */
  find(identity: unknown): number {
    return this.isSerial(identity) ? this.ofSerial[identity] : (this.ofOther.get(identity) ?? 0);
  }

  add(identity: unknown): number {
    if (this.isSerial(identity)) this.ofSerial[identity] = ++this.count;
    else this.ofOther.set(identity, ++this.count);
    return this.count;
  }

  private isSerial(identity: unknown): identity is number {
    return (
      typeof identity === 'number' && identity >>> 0 === identity && identity < this.ofSerial.length
    );
  }
}

/**
 * Groups the rows by identity in one flat array. An array for each group would be simpler, but
 * growing and collecting a hundred thousand of those takes most of a join's time.
 */
export function buildJoinIndex(rows: Rows, identityOf: Getter): JoinIndex {
  const size = rows.length;
  const groups = new GroupNumbers(size + 1);
  const groupOfRow = new Int32Array(size);
  for (let i = 0; i < size; i++) {
    const identity = identityOf(rows[i]);
    groupOfRow[i] = groups.find(identity) || groups.add(identity);
  }

  // Each start is first its group's end, and moves down as the group fills from the back.
  const starts = new Int32Array(groups.count + 2);
  for (let i = 0; i < size; i++) starts[groupOfRow[i]]++;
  for (let group = 1; group < starts.length; group++) starts[group] += starts[group - 1];
  const grouped = new Array<unknown>(size);
  for (let i = size - 1; i >= 0; i--) grouped[--starts[groupOfRow[i]]] = rows[i];

  const rowsOf = (group: number): Rows => {
    prefetch(grouped, starts[group], starts[group + 1]);
    return grouped.slice(starts[group], starts[group + 1]);
  };
  // `oncePerRows` knows a large group by its array, so that must be the same one each time.
  const large = new Map<number, Rows>();
  return (identity) => {
    const group = groups.find(identity);
    const isLarge = starts[group + 1] - starts[group] >= MIN_REMEMBERED_ROWS;
    return isLarge ? cached(large, group, rowsOf) : rowsOf(group);
  };
}
