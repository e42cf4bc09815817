import type { Job } from './job.js';
import { Exchange } from './protocol.js';

/** Gives equal values one number, and lower values lower numbers. */
export type RankValues = (values: readonly unknown[]) => Uint32Array;

/** Values that only JavaScript can order. Once a key is read, their ranks are stored as doubles. */
class RankQueue {
  private size = 0;
  private readonly values: unknown[];
  /** Where each rank goes: the index of a tuple, or the complement of an offset in the arena. */
  private readonly targets: number[];

  constructor(
    private readonly job: Job,
    readonly rank: RankValues,
  ) {
    // Growing these by `push` instead takes a sixth of a collated sort.
    this.values = new Array<unknown>(job.get(Exchange.Pending));
    this.targets = new Array<number>(this.values.length);
  }

  addTuple(index: number, value: unknown): void {
    this.values[this.size] = value;
    this.targets[this.size++] = index;
  }

  /** The rank goes to this offset in the arena. */
  addInArena(offset: number, value: unknown): void {
    this.addTuple(~offset, value);
  }

  store(): void {
    const { job, values, targets } = this;
    values.length = this.size;
    const ranks = this.rank(values);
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

/** One key's queues, one for each way to rank. */
export class RankQueues {
  private readonly queues: RankQueue[] = [];

  constructor(private readonly job: Job) {}

  of(rank: RankValues): RankQueue {
    const { queues } = this;
    for (let i = 0; i < queues.length; i++) if (queues[i].rank === rank) return queues[i];
    return (queues[queues.length] = new RankQueue(this.job, rank));
  }

  store(): void {
    for (let i = 0; i < this.queues.length; i++) this.queues[i].store();
  }
}
