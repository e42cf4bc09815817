import { ColumnTarget } from './column-target.js';
import { coreFor, releaseCore } from './large-core.js';
import { Exchange, Status } from './protocol.js';

/** A job up to this size leaves its memory to the next, which takes a third off a sort of ten rows. */
const MAX_SPARE_ROWS = 2048;
const MAX_SPARE_ARENA = 1 << 18;

/** The handle of one SortJob in the core; see cpp/sort/sort_job.h. It must be closed. */
export class Job extends ColumnTarget {
  constructor(rows: number, pageBegin: number, pageEnd: number, keys: number) {
    super(coreFor(rows), rows);
    const { core } = this;
    const spare = core.spareHandle;
    core.spareHandle = 0;
    core.running = true;
    this.handle = core.bindings.open(spare, rows, pageBegin, pageEnd, keys) >>> 0;
    core.running = false;
    if (this.handle === 0) {
      releaseCore(core);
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
    const isSmall =
      this.rows <= MAX_SPARE_ROWS && this.get(Exchange.ArenaCapacity) <= MAX_SPARE_ARENA;
    if (isSmall && core.spareHandle === 0) core.spareHandle = this.handle;
    else core.bindings.close(this.handle);
    releaseCore(core);
  }
}
