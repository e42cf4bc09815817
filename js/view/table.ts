import { codedError, describe } from '../engine/common/errors.js';
import { checkLimit, type Limit } from '../engine/common/limits.js';
import type { Getter } from '../engine/reading/readers.js';
import { SlotState } from './core/protocol.js';
import { IdIndex } from './id-index.js';
import {
  applyBatch,
  type Batch,
  closeUp,
  NO_SLOT,
  NO_STATES,
  type Slots,
  withRoom,
} from './slots.js';

/** With the slots that removals leave empty, this stays within the 2²⁴ entries of V8's Map. */
export const VIEW_ROWS: Limit = { most: 14_000_000, unit: 'rows in a view' };
/** Slots are closed up when one in this many is empty. WithSpareSlots in slot.h has room for that. */
const EMPTY_SHARE = 9;
const MIN_EMPTY_SLOTS = 32;
/** So few are deleted in no time. */
const MAX_STALE_IDS = 1024;

/** Set on a slot's state only while a batch looks for repeats. */
const SEEN = 4;

export type Filter = ((row: unknown) => unknown) | undefined;

/** A view's rows and their ids. It plans batches, and shows no change until one is applied. */
export class Table implements Slots {
  states = NO_STATES;
  /** How many rows are shown. */
  size = 0;
  private emptySlots = 0;
  /**
   * It may name a slot that is empty, or not yet filled. In V8's Map, a key that is deleted and set
   * again and again slows down its own lookups, so only objects are deleted as soon as their rows go.
   */
  private readonly ids = new IdIndex();
  /** The other ids of removed rows, which wait to be deleted. */
  private staleIds: unknown[] = [];
  /** The ids of the batch that was planned last: those that it adds, or those that it removes. */
  private plannedIds: unknown[] = [];

  constructor(
    public rows: unknown[],
    private readonly idOf: Getter,
    public filter: Filter,
  ) {
    checkLimit(rows.length, VIEW_ROWS);
    const states = (this.states = withRoom(NO_STATES, rows.length));
    for (let slot = 0; slot < rows.length; slot++) {
      const id = idAt(rows, slot, idOf);
      if (!this.ids.add(id, slot, rows.length - slot)) {
        const message = `rows[${slot}] has the id of an earlier row: ${describe(id)}`;
        throw codedError(TypeError, 'INVALID_INPUT', message);
      }
      if ((states[slot] = stateUnder(filter, rows[slot])) === SlotState.Shown) this.size++;
    }
  }

  find(id: unknown): number {
    const slot = this.ids.get(id);
    const isFilled = slot !== NO_SLOT && slot < this.rows.length;
    return isFilled && this.states[slot] !== SlotState.Removed ? slot : NO_SLOT;
  }

  /** Of two rows with one id, the later counts. The batch takes over the array. */
  planUpsert(rows: unknown[]): Batch {
    const { ids, idOf, filter } = this;
    const firstNew = this.rows.length;
    const slots = new Array<number>(rows.length);
    let slotCount = firstNew;
    for (let i = 0; i < rows.length; i++) {
      const id = idAt(rows, i, idOf);
      let slot = ids.get(id);
      if (slot === NO_SLOT || (slot < firstNew && this.states[slot] === SlotState.Removed)) {
        checkLimit(slotCount + 1 - this.emptySlots, VIEW_ROWS);
        this.plannedIds.push(id);
        if (slot === NO_SLOT) ids.add(id, slotCount, rows.length - i);
        else ids.move(id, slotCount);
        slot = slotCount++;
      }
      slots[i] = slot;
    }
    this.states = withRoom(this.states, slotCount);
    this.dropRepeats(slots, rows);
    const states = new Array<SlotState>(rows.length);
    for (let i = 0; i < rows.length; i++) states[i] = stateUnder(filter, rows[i]);
    return { slots, rows, states, slotCount, keepsRows: false };
  }

  planRemoval(ids: readonly unknown[]): Batch {
    const slots = ids.map((id) => this.find(id)).filter((slot) => slot !== NO_SLOT);
    const rows = new Array<unknown>(slots.length).fill(undefined);
    this.dropRepeats(slots, rows);
    const states = new Array<SlotState>(rows.length).fill(SlotState.Removed);
    for (const id of ids) (Object(id) === id ? this.plannedIds : this.staleIds).push(id);
    return { slots, rows, states, slotCount: this.rows.length, keepsRows: false };
  }

  planFilter(filter: Filter): Batch {
    const slotCount = this.rows.length;
    const changed = new Int32Array(slotCount);
    let count = 0;
    for (let slot = 0; slot < slotCount; slot++) {
      const state = this.states[slot];
      if (state !== SlotState.Removed && state !== stateUnder(filter, this.rows[slot]))
        changed[count++] = slot;
    }
    const rows = new Array<unknown>(count);
    const states = new Array<SlotState>(count);
    for (let i = 0; i < count; i++) {
      rows[i] = this.rows[changed[i]];
      states[i] = this.states[changed[i]] === SlotState.Shown ? SlotState.Hidden : SlotState.Shown;
    }
    return { slots: changed.subarray(0, count), rows, states, slotCount, keepsRows: true };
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
    if (this.plannedIds.length > 0) this.plannedIds = this.forget(this.plannedIds);
    if (this.staleIds.length > MAX_STALE_IDS) this.staleIds = this.forget(this.staleIds);
  }

  get isSparse(): boolean {
    const { emptySlots, rows } = this;
    return emptySlots >= MIN_EMPTY_SLOTS && emptySlots * EMPTY_SHARE >= rows.length;
  }

  /** Closes up the empty slots. */
  compact(): void {
    const { rows, states } = this;
    const moved = new Int32Array(rows.length);
    this.staleIds = this.forget(this.staleIds);
    this.states = closeUp(states, this);
    let kept = 0;
    for (let slot = 0; slot < rows.length; slot++)
      if (states[slot] !== SlotState.Removed) rows[(moved[slot] = kept++)] = rows[slot];
    rows.length = kept;
    this.emptySlots = 0;
    this.ids.renumber(moved, kept);
  }

  /** Deletes those of the ids that have no row, and gives a new list for more. */
  private forget(ids: readonly unknown[]): unknown[] {
    for (const id of ids) if (this.find(id) === NO_SLOT) this.ids.delete(id);
    return [];
  }

  /** Keeps the first place of each slot, with its last row. */
  private dropRepeats(slots: number[], rows: unknown[]): void {
    if (slots.length < 2) return;
    const marks: Uint8Array = this.states;
    let later: Map<number, unknown> | undefined;
    let count = 0;
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i];
      if (marks[slot] >= SEEN) (later ??= new Map()).set(slot, rows[i]);
      else {
        marks[slot] |= SEEN;
        slots[count] = slot;
        rows[count++] = rows[i];
      }
    }
    slots.length = rows.length = count;
    if (later) for (const slot of later.keys()) marks[slot] ^= SEEN;
    for (let i = 0; i < count; i++) {
      if (marks[slots[i]] >= SEEN) marks[slots[i]] ^= SEEN;
      else rows[i] = later?.get(slots[i]);
    }
  }
}

function idAt(rows: readonly unknown[], index: number, idOf: Getter): unknown {
  const id = idOf(rows[index]);
  if (id !== undefined && id !== null) return id;
  throw codedError(
    TypeError,
    'INVALID_INPUT',
    `rows[${index}], ${describe(rows[index])}, has no id`,
  );
}

function stateUnder(filter: Filter, row: unknown): SlotState {
  return filter === undefined || filter(row) ? SlotState.Shown : SlotState.Hidden;
}
