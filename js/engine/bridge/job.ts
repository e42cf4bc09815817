import type { Page } from '../common/page.js';
import { returnBlock, takeBlock } from './block.js';
import { ColumnTarget } from './column-target.js';
import type { Core } from './core.js';
import type { Key } from './key.js';
import { Exchange, Status } from './protocol.js';
import type { RankQueues } from './rank-queue.js';
import { type RowFilter, writeColumn } from './write-column.js';

/** A job up to this size leaves its memory to the next, which takes a third off a sort of ten rows. */
const MAX_SPARE_ROWS = 2048;
const MAX_SPARE_ARENA = 1 << 18;

/** The handle of one SortJob in the core; see cpp/sort/sort_job.h. Resize it first, and close it. */
export class Job extends ColumnTarget {
  /** How many rows the core has room for, and will sort. */
  capacity = 0;
  readonly block = takeBlock();

  constructor(
    core: Core,
    rows: number,
    protected readonly page: Page,
    private readonly keys: number,
  ) {
    super(core, rows);
    this.handle = core.spareHandle;
    core.spareHandle = 0;
  }

  /** Keeps the tuples that have been written. */
  resize(capacity: number): void {
    const { core, page } = this;
    const begin = Math.min(page.begin, capacity);
    const end = Math.min(page.end, capacity);
    core.running = true;
    this.handle = core.bindings.open(this.handle, capacity, begin, end, this.keys) >>> 0;
    core.running = false;
    this.capacity = capacity;
    if (this.handle === 0) throw this.outOfMemory();
  }

  /** Sorts the `pending` rows, which still tie, by one more key. */
  refine(key: Key, ranks: RankQueues, pending: number, filter?: RowFilter): void {
    const arenaSize = writeColumn(this, this.block, key, ranks, pending, filter);
    ranks.store();
    const status = this.sortColumn(key.rules, arenaSize);
    this.check(status);
    if (status !== Status.Incomparable || !key.incomparable) return;
    const at = this.get(Exchange.IncomparableRows) >>> 2;
    throw key.incomparable(this.core.views.words[at], this.core.views.words[at + 1]);
  }

  protected sortColumn(rules: number, arenaSize: number): Status {
    this.core.running = true;
    const status = this.core.bindings.refine(this.handle, rules, arenaSize);
    this.core.running = false;
    return status;
  }

  /** For a finished sort of all rows. Gives the address of each row's place in the order. */
  places(backwards: boolean): number {
    return this.core.bindings.places(this.handle, backwards ? 1 : 0);
  }

  /** The first step of a presort, on the text just written. Gives the address of its Presorted, or 0. */
  survey(arenaSize: number): number {
    this.core.running = true;
    const address = this.core.bindings.survey(this.handle, arenaSize);
    this.core.running = false;
    return address;
  }

  presort(numeric: boolean): boolean {
    this.core.running = true;
    const isSorted = this.core.bindings.presort(this.handle, numeric ? 1 : 0) !== 0;
    this.core.running = false;
    return isSorted;
  }

  close(): void {
    const { core } = this;
    returnBlock(this.block, this.rows);
    if (this.handle === 0) return;
    const isSmall =
      this.rows <= MAX_SPARE_ROWS && this.get(Exchange.ArenaCapacity) <= MAX_SPARE_ARENA;
    if (isSmall && core.spareHandle === 0) core.spareHandle = this.handle;
    else core.bindings.close(this.handle);
  }
}
