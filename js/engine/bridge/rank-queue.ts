import type { Job } from './job.js';
import type { RankValues } from './key.js';
import { Exchange } from './protocol.js';

/** Values that only JavaScript can order. Once a key is read, their ranks are stored as doubles. */
export class RankQueue {
  private size = 0;
  private readonly values: unknown[];
  /** Where each rank goes: the index of a tuple, or the complement of an offset in the arena. */
  private readonly targets: number[];

  constructor(private readonly job: Job) {
    // Growing these by `push` instead takes a sixth of a collated sort.
    this.values = new Array<unknown>(job.get(Exchange.Pending));
    this.targets = new Array<number>(this.values.length);
  }

  addTuple(index: number, value: unknown): void {
    this.values[this.size] = value;
    this.targets[this.size++] = index;
  }

  addInArena(offset: number, value: unknown): void {
    this.addTuple(~offset, value);
  }

  store(rank: RankValues): void {
    const { job, values, targets } = this;
    values.length = this.size;
    const ranks = rank(values);
    const { doubles } = job.core.views();
    const arena = new DataView(doubles.buffer, job.get(Exchange.Arena));
    const valuesAt = job.get(Exchange.Values) >>> 3;
    for (let i = 0; i < ranks.length; i++) {
      const target = targets[i];
      if (target >= 0) doubles[valuesAt + target] = ranks[i];
      else arena.setFloat64(~target, ranks[i], true);
    }
  }
}
