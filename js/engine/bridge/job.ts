import { ColumnTarget } from './column-target.js';
import { Exchange, Status } from './protocol.js';
import { replaceIfOversized, sharedCore } from './shared-core.js';

/** A job up to this size leaves its memory to the next, which takes a third off a sort of ten rows. */
const MAX_SPARE_ROWS = 2048;
const MAX_SPARE_ARENA = 1 << 18;

/** The handle of one SortJob in the core; see cpp/sort/sort_job.h. It must be closed. */
export class Job extends ColumnTarget {
  constructor(rows: number, pageBegin: number, pageEnd: number, keys: number) {
    super(sharedCore(), rows);
    const { core } = this;
    const spare = core.spareHandle;
    core.spareHandle = 0;
    core.running = true;
    this.handle = core.bindings.open(spare, rows, pageBegin, pageEnd, keys) >>> 0;
    core.running = false;
    if (this.handle === 0) {
      replaceIfOversized(core);
      throw this.outOfMemory();
    }
  }

  /** Sorts the rows that still tie by the column just written. False if two are incomparable. */
  refine(rules: number, arenaSize: number): boolean {
    this.core.running = true;
    const status = this.core.bindings.refine(this.handle, rules, arenaSize);
    this.core.running = false;
    this.check(status);
    return status === Status.Ok;
  }

  close(): void {
    const { core } = this;
    const isSmall =
      this.rows <= MAX_SPARE_ROWS && this.get(Exchange.ArenaCapacity) <= MAX_SPARE_ARENA;
    if (isSmall && core.spareHandle === 0) core.spareHandle = this.handle;
    else core.bindings.close(this.handle);
    replaceIfOversized(core);
  }
}
