import type { ColumnTarget } from './column-target.js';
import { Exchange } from './protocol.js';

export interface RankValues {
  /** Gives equal values one number, and lower values lower numbers. */
  (values: readonly unknown[]): Uint32Array;
  /** The same order, where there is a quicker way to it for two values. */
  readonly compare?: (a: never, b: never) => number;
}

/** Takes a key's values that only JavaScript can order. Each stands in its column as a double. */
export interface RankedValues {
  /** `place` is the tuple's index, or for an item of a list the complement of its offset in the arena. */
  add(rank: RankValues, value: unknown, place: number, tuple: number): void;
}

class RankQueue {
  private size = 0;
  private readonly values: unknown[];
  /** Only those that differ from the value's position here, so a column of strings has none. */
  private places: number[] | undefined = undefined;

  constructor(
    private readonly target: ColumnTarget,
    readonly rank: RankValues,
    capacity: number,
  ) {
    // Growing this by `push` instead shows in a collated sort.
    this.values = new Array<unknown>(capacity);
  }

  add(value: unknown, place: number): void {
    if (place !== this.size)
      (this.places ??= new Array<number>(this.values.length))[this.size] = place;
    this.values[this.size++] = value;
  }

  store(): void {
    const { target, values, places } = this;
    values.length = this.size;
    const ranks = this.rank(values);
    const { doubles } = target.core.views;
    const arena = new DataView(doubles.buffer, target.get(Exchange.Arena));
    const valuesAt = target.get(Exchange.Values) >>> 3;
    for (let i = 0; i < ranks.length; i++) {
      const place = places?.[i] ?? i;
      if (place >= 0) doubles[valuesAt + place] = ranks[i];
      else arena.setFloat64(~place, ranks[i], true);
    }
  }
}

/** A sort's ranked values, in a queue for each way to rank. Their ranks are stored once a key is read. */
export class RankQueues implements RankedValues {
  private readonly queues: RankQueue[] = [];

  constructor(
    private readonly target: ColumnTarget,
    private readonly tuples: number,
  ) {}

  get isEmpty(): boolean {
    return this.queues.length === 0;
  }

  add(rank: RankValues, value: unknown, place: number): void {
    const { queues } = this;
    let i = 0;
    while (i < queues.length && queues[i].rank !== rank) i++;
    (queues[i] ??= new RankQueue(this.target, rank, this.tuples)).add(value, place);
  }

  store(): void {
    for (let i = 0; i < this.queues.length; i++) this.queues[i].store();
  }
}
