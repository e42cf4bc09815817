import { IdMap } from './id-map.js';
import { NO_SLOT } from './slots.js';

const MIN_ENTRIES = 16;
/** A new table has at most 7, so only one whose view has shrunk is made again. */
const MAX_WORDS_PER_SLOT = 16;

function isInt32(id: unknown): id is number {
  return typeof id === 'number' && (id | 0) === id;
}

/**
 * A Map from ids to slots. Most ids are small integers, and for those a flat table takes one read of
 * memory where a Map takes three, and is filled five times as fast.
 */
export class IdIndex {
  /** Pairs of an id and its slot plus two, at most two thirds full, and probed in turn. 0 marks a free one. */
  private pairs = new Int32Array(2 * MIN_ENTRIES);
  private used = 0;
  /** So that no set of ids can be chosen to collide. */
  private readonly seed = (Math.random() * 2 ** 30) | 0;
  private readonly others = new IdMap();

  get(id: unknown): number {
    if (!isInt32(id)) return this.others.get(id);
    return Math.max(this.pairs[this.placeOf(id) + 1] - 2, NO_SLOT);
  }

  /** Returns whether the id is new, as it must be. `expected` is how many more may follow. */
  add(id: unknown, slot: number, expected: number): boolean {
    if (!isInt32(id)) return this.others.add(id, slot);
    if (3 * this.used >= this.pairs.length) this.rebuild(Math.max(expected, 1));
    const { pairs } = this;
    const place = this.placeOf(id);
    const isNew = pairs[place + 1] === 0;
    if (isNew) this.used++;
    pairs[place] = id;
    pairs[place + 1] = slot + 2;
    return isNew;
  }

  /** For an id that has a slot. */
  move(id: unknown, slot: number): void {
    if (isInt32(id)) this.pairs[this.placeOf(id) + 1] = slot + 2;
    else this.others.move(id, slot);
  }

  delete(id: unknown): void {
    if (isInt32(id)) this.pairs[this.placeOf(id) + 1] &&= NO_SLOT + 2;
    else this.others.delete(id);
  }

  /** `moved` gives each slot's new number. The ids of empty slots must have been deleted. */
  renumber(moved: Int32Array, slotCount: number): void {
    const { pairs } = this;
    this.others.renumber(moved);
    for (let i = 1; i < pairs.length; i += 2) if (pairs[i] > 2) pairs[i] = moved[pairs[i] - 2] + 2;
    if (pairs.length > MAX_WORDS_PER_SLOT * (slotCount + MIN_ENTRIES)) this.rebuild(0);
  }

  private placeOf(id: number): number {
    const { pairs } = this;
    const mask = pairs.length - 2;
    let hash = Math.imul(id ^ this.seed, 0x9e3779b1);
    hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
    // The top bits, so that a table is rebuilt in the order of its memory.
    let place = (hash >>> Math.clz32(mask)) & mask;
    while (pairs[place + 1] !== 0 && pairs[place] !== id) place = (place + 2) & mask;
    return place;
  }

  private rebuild(more: number): void {
    const old = this.pairs;
    let live = 0;
    for (let i = 1; i < old.length; i += 2) if (old[i] >= 2) live++;
    const entries = Math.max(1.5 * (live + Math.max(more, live >> 3)) + 1, MIN_ENTRIES);
    const pairs = (this.pairs = new Int32Array(2 << (32 - Math.clz32(entries - 1))));
    // A fresh page that is read before it is written faults twice.
    pairs.fill(0);
    this.used = live;
    for (let i = 0; i < old.length; i += 2) {
      if (old[i + 1] < 2) continue;
      const place = this.placeOf(old[i]);
      pairs[place] = old[i];
      pairs[place + 1] = old[i + 1];
    }
  }
}
