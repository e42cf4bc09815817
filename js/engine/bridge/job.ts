import { codedError } from '../common/errors.js';
import type { Core } from './core.js';
import { Exchange, Status } from './protocol.js';
import { replaceIfOversized, sharedCore } from './shared-core.js';

/** A job up to this size leaves its memory to the next, which takes a third off a sort of ten rows. */
const MAX_SPARE_ROWS = 2048;
const MAX_SPARE_ARENA = 1 << 18;

function outOfMemory(rows: number): Error {
  const message = `WebAssembly ran out of memory while sorting ${rows} rows`;
  return codedError(RangeError, 'OUT_OF_MEMORY', message);
}

/** The handle of one SortJob in the core; see cpp/sort/sort_job.h. It must be closed. */
export class Job {
  readonly core: Core = sharedCore();
  private readonly handle: number;

  constructor(
    readonly rows: number,
    pageBegin: number,
    pageEnd: number,
    keys: number,
  ) {
    const { core } = this;
    const spare = core.spareHandle;
    core.spareHandle = 0;
    core.running = true;
    this.handle = core.bindings.open(spare, rows, pageBegin, pageEnd, keys) >>> 0;
    core.running = false;
    if (this.handle === 0) {
      replaceIfOversized(core);
      throw outOfMemory(rows);
    }
  }

  get(field: Exchange): number {
    return this.core.views().words[(this.handle >>> 2) + field];
  }

  tryReserveArena(capacity: number): boolean {
    this.core.running = true;
    const reserved = capacity < 2 ** 31 && this.core.bindings.reserve(this.handle, capacity);
    this.core.running = false;
    return reserved;
  }

  reserveArena(capacity: number): void {
    if (!this.tryReserveArena(capacity)) throw outOfMemory(this.rows);
  }

  /** Sorts the rows that still tie by the column just written. False if two are incomparable. */
  refine(rules: number, arenaSize: number): boolean {
    this.core.running = true;
    // eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- the core returns one
    const status: Status = this.core.bindings.refine(this.handle, rules, arenaSize);
    this.core.running = false;
    if (status === Status.OutOfMemory) throw outOfMemory(this.rows);
    if (status === Status.Malformed) {
      throw codedError(
        TypeError,
        'INVALID_INPUT',
        'A key holds a value whose contents do not fit its type',
      );
    }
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
