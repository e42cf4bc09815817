import { NO_SLOT, withRoom } from './slots.js';

/** A Map stops to rehash all that it holds: for a million strings, as long as four sorts. */
const SHARD_BITS = 4;

const NO_TICKETS = /* @__PURE__ */ new Int32Array(0);

type Tickets = Map<unknown, number>;

/** Only strings show what they hold. Ids that are alike in these places merely share a Map. */
function shardOf(id: unknown): number {
  if (typeof id !== 'string') return 0;
  const { length } = id;
  const sample =
    (id.charCodeAt(length - 1) << 16) ^ (id.charCodeAt(length >> 1) << 8) ^ id.charCodeAt(0);
  return Math.imul(sample, 0x9e3779b1) >>> (32 - SHARD_BITS);
}

/**
 * Slots by ids of any type. Writing every entry of a large Map takes as long as eight sorts, so the
 * entries hold tickets that never change, and only a typed array is renumbered.
 */
export class IdMap {
  private readonly shards = new Array<Tickets | undefined>(1 << SHARD_BITS);
  /** By ticket. Those that are free are chained, each as the complement of the next. */
  private slots = NO_TICKETS;
  private nextTicket = 0;

  get(id: unknown): number {
    const ticket = this.ticketOf(id);
    return ticket === undefined ? NO_SLOT : this.slots[ticket];
  }

  /** For an id that it does not have. Returns false, and is then of no use, if it does. */
  add(id: unknown, slot: number): boolean {
    const shard = shardOf(id);
    let tickets = (this.shards[shard] ??= new Map<unknown, number>());
    const { size } = tickets;
    const ticket = this.nextTicket;
    const slots = (this.slots = withRoom(this.slots, ticket + 1));
    try {
      tickets.set(id, ticket);
    } catch {
      // V8 counts deleted entries towards a Map's greatest size.
      tickets = this.shards[shard] = new Map(tickets).set(id, ticket);
    }
    this.nextTicket = slots[ticket] < 0 ? ~slots[ticket] : ticket + 1;
    slots[ticket] = slot;
    return tickets.size > size;
  }

  move(id: unknown, slot: number): void {
    const ticket = this.ticketOf(id);
    if (ticket !== undefined) this.slots[ticket] = slot;
  }

  delete(id: unknown): void {
    const ticket = this.ticketOf(id);
    if (ticket === undefined) return;
    this.shards[shardOf(id)]?.delete(id);
    this.slots[ticket] = ~this.nextTicket;
    this.nextTicket = ticket;
  }

  /** `moved` gives each slot's new number. */
  renumber(moved: Int32Array): void {
    const { slots } = this;
    for (let ticket = 0; ticket < slots.length; ticket++)
      if (slots[ticket] > 0) slots[ticket] = moved[slots[ticket]];
  }

  private ticketOf(id: unknown): number | undefined {
    return this.shards[shardOf(id)]?.get(id);
  }
}
