import { WHOLE } from '../engine/common/page.js';
import { type BatchKey, orderOf } from './batch-key.js';
import type { Table } from './table.js';

/** Neighbouring rows, now in their order. */
interface Run<Row> {
  readonly table: Table<Row>;
  /** For each bucket and one more, where its piece starts. */
  readonly cuts: Uint32Array;
}

/** What a row of a run's batch is. A visitor is a splitter from another run. */
const [PLAIN, OWN_SPLITTER, VISITOR] = [0, 1, 2];

/** Gives a run's `count` cuts, and takes the visitors out of its order, in place. */
function cutAtSplitters(order: Uint32Array, roles: Uint8Array, count: number): Uint32Array {
  const cuts = new Uint32Array(count);
  let kept = 0;
  for (let i = 0, cut = 1, { length } = order; i < length; i++) {
    const index = order[i];
    const role = roles[index];
    if (role !== VISITOR) order[kept++] = index;
    if (role !== PLAIN) cuts[cut++] = kept;
  }
  cuts[count - 1] = kept;
  return cuts;
}

/**
 * Buckets of rows that follow each other in the order. Each but the last ends with a splitter, which is one
 * of the rows.
 *
 * A run of neighbouring rows is sorted together with all the splitters, which so cut it into a piece for each
 * bucket. A batch has its rows in their first order, so ties fall on the right side of a splitter, and even
 * rows that are all equal fill the buckets evenly. Splitters are only counted, so an order that contradicts
 * itself loses no row.
 */
export class Buckets<Row> {
  /** For each bucket and one more, how many rows lie before it. */
  readonly starts: Uint32Array;
  private readonly runs: Run<Row>[] = [];
  private readonly splitterIndices: Uint32Array;
  private readonly splitters: Table<Row>;
  private readonly batch: Table<Row>;

  constructor(
    private readonly all: Table<Row>,
    splitterIndices: Uint32Array,
    private readonly keys: readonly BatchKey[],
    /** Those whose values the runs keep. */
    private readonly storedKeys: readonly BatchKey[],
  ) {
    this.starts = new Uint32Array(splitterIndices.length + 2);
    this.splitterIndices = splitterIndices.slice().sort();
    this.splitters = all.pick(this.splitterIndices);
    this.batch = all.empty();
  }

  /** Adds the next run, which is the rows from `begin` up to `end`. */
  add(begin: number, end: number): void {
    const { all, splitters, splitterIndices, starts } = this;
    const earlier = splitterIndices.filter((row) => row < begin).length;
    const own = splitterIndices.filter((row) => row >= begin && row < end);
    const batch = this.batch.refill([
      splitters.piece(0, earlier),
      all.piece(begin, end),
      splitters.piece(earlier + own.length),
    ]);
    for (const key of this.storedKeys) key.storeIn(batch);
    const order = orderOf(batch, this.keys, WHOLE, end === all.length);

    const roles = new Uint8Array(batch.length).fill(VISITOR);
    roles.fill(PLAIN, earlier, earlier + end - begin);
    for (const row of own) roles[earlier + row - begin] = OWN_SPLITTER;
    const cuts = cutAtSplitters(order, roles, starts.length);
    for (let i = 0; i < starts.length; i++) starts[i] += cuts[i];
    this.runs.push({ table: batch.pick(order.subarray(0, end - begin)), cuts });
  }

  /**
   * The buckets from `begin` up to `end`, to sort from `firstKey` on. Rows that tie are in their first order.
   * The next call overwrites the table.
   */
  join(begin: number, end: number, firstKey: number): Table<Row> {
    const pieces = this.runs.map(({ table, cuts }) => table.piece(cuts[begin], cuts[end]));
    return this.batch.refill(pieces, firstKey);
  }
}
