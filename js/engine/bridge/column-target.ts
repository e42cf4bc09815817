import { codedError } from '../common/errors.js';
import { TEXT } from '../common/limits.js';
import type { Core } from './core.js';
import { type Exchange, Status } from './protocol.js';

/** A sort or a view in the core, as what a key's tuples are written to. */
export class ColumnTarget {
  /** For the text of one column that is written. */
  textLimit = TEXT;
  /** Whether that column has decimals or tokens; see cpp/keys/settle_key.h. */
  isUnsettled = false;
  protected handle = 0;

  constructor(
    readonly core: Core,
    /** How many rows the key's reader has. */
    public rows: number,
  ) {}

  get(field: Exchange): number {
    return this.core.views.words[(this.handle >>> 2) + field];
  }

  tryReserveArena(capacity: number): boolean {
    this.core.running = true;
    const reserved = capacity < 2 ** 31 && this.core.bindings.reserve(this.handle, capacity) !== 0;
    this.core.running = false;
    return reserved;
  }

  reserveArena(capacity: number): void {
    if (!this.tryReserveArena(capacity)) throw this.outOfMemory();
  }

  outOfMemory(): Error {
    const message = `WebAssembly ran out of memory while sorting ${this.rows} rows`;
    return codedError(RangeError, 'OUT_OF_MEMORY', message);
  }

  /** Throws for the core's answer to a column, unless it was read. */
  check(status: Status): void {
    if (status === Status.OutOfMemory) throw this.outOfMemory();
    if (status === Status.Malformed) {
      throw codedError(
        TypeError,
        'INVALID_INPUT',
        'A key holds a value whose contents do not fit its type',
      );
    }
  }
}
