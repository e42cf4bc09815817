import { Job } from '../bridge/job.js';
import { hasFormat } from '../bridge/key-rules.js';
import type { Status } from '../bridge/protocol.js';
import { EXTRAS } from './extras-part.js';

/** A job for any key and any page. It links the extras only once it needs them. */
export class FullJob extends Job {
  /** Gives how many of `size` tuples, from `first` on, could be among the `wanted` best so far. */
  sift(rules: number, wanted: number, first: number, size: number): number {
    const extras = this.core.link(EXTRAS);
    this.core.running = true;
    const count = extras.sift(this.handle, rules, wanted, first, size);
    this.core.running = false;
    if (count < 0) throw this.outOfMemory();
    return count;
  }

  protected override sortColumn(rules: number, arenaSize: number): Status {
    const { core, page } = this;
    const settles = this.isUnsettled || hasFormat(rules);
    this.isUnsettled = false;
    if (!settles && page.begin === 0 && page.end >= this.rows)
      return super.sortColumn(rules, arenaSize);
    const extras = core.link(EXTRAS);
    core.running = true;
    const status = extras.refineWithExtras(this.handle, rules, arenaSize, settles ? 1 : 0);
    core.running = false;
    return status;
  }
}
