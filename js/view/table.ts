import { codedError, describe } from '../engine/common/errors.js';
import { checkLimit, type Limit } from '../engine/common/limits.js';
import type { Getter } from '../engine/reading/readers.js';
import { SlotState } from './core/protocol.js';
import {
  applyBatch,
  type Batch,
  closeUp,
  NO_STATES,
  type Selection,
  type Slots,
  withRoom,
} from './slots.js';

/** With the slots that removals leave empty, this stays within the 2²⁴ entries of V8's Map. */
export const VIEW_ROWS: Limit = { most: 14_000_000, unit: 'rows in a view' };
/** Slots are closed up when one in this many is empty. WithSpareSlots in slot.h has room for that. */
const EMPTY_SHARE = 9;
const MIN_EMPTY_SLOTS = 32;

/** Set on a slot's state only while a batch looks for repeats. */
const SEEN = 4;

export type Filter = ((row: unknown) => unknown) | undefined;

/** A view's rows and their ids. It plans batches, and shows no change until one is applied. */
export class Table implements Slots {
  rows: unknown[] = [];
  states = NO_STATES;
  /** How many rows are shown. */
  size = 0;
  private emptySlots = 0;
  /**
   * It may name a slot that is empty, or not yet filled. In V8, a key that is deleted and set again
   * and again slows down its own lookups, so only objects are deleted before slots are closed up.
   */
  private slotOfId = new Map<unknown, number>();
  /** The ids of the batch that was planned last: those that it adds, or those that it removes. */
  private plannedIds: unknown[] = [];

  constructor(
    private readonly idOf: Getter,
    public filter: Filter,
  ) {}

  /** -1 for an unknown id. */
  find(id: unknown): number {
    const slot = this.slotOfId.get(id) ?? Infinity;
    return slot < this.rows.length && this.states[slot] !== SlotState.Removed ? slot : -1;
  }

  /** Of two rows with one id the later counts, unless they are a view's first. */
  planUpsert(rows: readonly unknown[], areFirst: boolean): Batch {
    const { slotOfId, states, filter } = this;
    const firstNew = this.rows.length;
    const slots = new Array<number>(rows.length);
    let slotCount = firstNew;
    for (let i = 0; i < rows.length; i++) {
      const id = this.idOf.call(undefined, rows[i]);
      if (id === undefined || id === null) throw missingId(i, rows[i]);
      let slot = areFirst ? undefined : slotOfId.get(id);
      if (slot === undefined || (slot < firstNew && states[slot] === SlotState.Removed)) {
        checkLimit(slotCount + 1 - this.emptySlots, VIEW_ROWS);
        if (!areFirst) this.plannedIds.push(id);
        slotOfId.set(id, (slot = slotCount++));
        if (areFirst && slotOfId.size === i) throw repeatedId(i, id);
      }
      slots[i] = slot;
    }
    this.states = withRoom(states, slotCount);
    const distinct =
      slotCount - firstNew === rows.length ? { slots, rows } : this.withoutRepeats(slots, rows);
    const shown = distinct.rows.map((row) => stateUnder(filter, row));
    return {
      slots: distinct.slots,
      rows: distinct.rows,
      states: shown,
      slotCount,
      keepsRows: false,
    };
  }

  planRemoval(ids: readonly unknown[]): Batch {
    const known = ids.filter((id) => this.find(id) >= 0);
    const { slots } = this.withoutRepeats(
      known.map((id) => this.find(id)),
      known,
    );
    this.plannedIds = known;
    return {
      slots,
      rows: slots.map(() => undefined),
      states: slots.map(() => SlotState.Removed),
      slotCount: this.rows.length,
      keepsRows: false,
    };
  }

  planFilter(filter: Filter): Batch {
    const { rows, states } = this;
    const batch = { slots: [] as number[], rows: [] as unknown[], states: [] as SlotState[] };
    for (let slot = 0; slot < rows.length; slot++) {
      if (states[slot] === SlotState.Removed) continue;
      const state = stateUnder(filter, rows[slot]);
      if (state === states[slot]) continue;
      batch.slots.push(slot);
      batch.rows.push(rows[slot]);
      batch.states.push(state);
    }
    return { ...batch, slotCount: rows.length, keepsRows: true };
  }

  apply(batch: Batch): void {
    const { states } = this;
    for (let i = 0; i < batch.slots.length; i++) {
      if (states[batch.slots[i]] === SlotState.Shown) this.size--;
      if (batch.states[i] === SlotState.Shown) this.size++;
      else if (batch.states[i] === SlotState.Removed) this.emptySlots++;
    }
    applyBatch(batch, this.rows, states);
  }

  /** After a batch, applied or not. */
  endBatch(): void {
    if (this.plannedIds.length === 0) return;
    for (const id of this.plannedIds) {
      const isUnfilled = (this.slotOfId.get(id) ?? 0) >= this.rows.length;
      if (isUnfilled || (Object(id) === id && this.find(id) < 0)) this.slotOfId.delete(id);
    }
    this.plannedIds = [];
  }

  get isSparse(): boolean {
    const { emptySlots, rows } = this;
    return emptySlots >= MIN_EMPTY_SLOTS && emptySlots * EMPTY_SHARE >= rows.length;
  }

  /** Closes up the empty slots. */
  compact(): void {
    const { rows, states } = this;
    const moved = new Uint32Array(rows.length);
    const kept = new Array<unknown>(rows.length - this.emptySlots);
    for (let slot = 0, next = 0; slot < rows.length; slot++)
      if (states[slot] !== SlotState.Removed) kept[(moved[slot] = next++)] = rows[slot];
    const slotOfId = new Map<unknown, number>();
    this.slotOfId.forEach((slot, id) => {
      if (states[slot] !== SlotState.Removed) slotOfId.set(id, moved[slot]);
    });
    this.states = closeUp(states, this);
    [this.rows, this.slotOfId, this.emptySlots] = [kept, slotOfId, 0];
  }

  /** Keeps the first place of each slot, with its last row. */
  private withoutRepeats(slots: readonly number[], rows: readonly unknown[]): Selection {
    const marks: Uint8Array = this.states;
    let seen = 0;
    while (seen < slots.length && marks[slots[seen]] < SEEN) marks[slots[seen++]] |= SEEN;
    for (let i = 0; i < seen; i++) marks[slots[i]] ^= SEEN;
    if (seen === slots.length) return { slots, rows };
    const latest = new Map(slots.map((slot, i) => [slot, rows[i]]));
    return { slots: [...latest.keys()], rows: [...latest.values()] };
  }
}

function stateUnder(filter: Filter, row: unknown): SlotState {
  return filter === undefined || filter(row) ? SlotState.Shown : SlotState.Hidden;
}

function missingId(index: number, row: unknown): Error {
  return codedError(TypeError, 'INVALID_INPUT', `rows[${index}], ${describe(row)}, has no id`);
}

function repeatedId(index: number, id: unknown): Error {
  const message = `rows[${index}] has the id of an earlier row: ${describe(id)}`;
  return codedError(TypeError, 'INVALID_INPUT', message);
}
