import { codedError, describe } from '../engine/common/errors.js';
import { checkLimit, type Limit } from '../engine/common/limits.js';
import { isObject } from '../engine/common/values.js';
import type { Getter } from '../engine/reading/readers.js';
import { SlotState } from './core/protocol.js';
import { dropRepeats } from './drop-repeats.js';
import { IdIndex } from './id-index.js';
import { warnIfRow } from './read-id.js';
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
  /** The new slots of ids that it removes and adds again. They keep the old ones until it is applied. */
  private readonly returning = new Map<unknown, number>();

  constructor(
    public rows: unknown[],
    readonly idOf: Getter,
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

  /** Of two rows with one id, the later counts. The batch takes over the array. `leaving` is for `planUpdate`. */
  planUpsert(rows: unknown[], leaving?: ReadonlySet<number>): Batch {
    const { ids, idOf, filter } = this;
    const firstNew = this.rows.length;
    const slots = new Array<number>(rows.length);
    const unused = this.emptySlots + (leaving?.size ?? 0);
    let slotCount = firstNew;
    for (let i = 0; i < rows.length; i++) {
      const id = idAt(rows, i, idOf);
      let slot = ids.get(id);
      if (leaving?.has(slot))
        this.returning.set(id, (slot = this.returning.get(id) ?? slotCount++));
      else if (slot === NO_SLOT || (slot < firstNew && this.states[slot] === SlotState.Removed)) {
        this.plannedIds.push(id);
        if (slot === NO_SLOT) ids.add(id, slotCount, rows.length - i);
        else ids.move(id, slotCount);
        slot = slotCount++;
      }
      checkLimit(slotCount - unused, VIEW_ROWS);
      slots[i] = slot;
    }
    this.states = withRoom(this.states, slotCount);
    dropRepeats(slots, rows, this.states);
    const states = new Array<SlotState>(rows.length);
    for (let i = 0; i < rows.length; i++) states[i] = stateUnder(filter, rows[i]);
    return { slots, rows, states, slotCount, keepsRows: false };
  }

  planRemoval(ids: readonly unknown[]): Batch {
    const slots = ids.map((id) => this.find(id)).filter((slot) => slot !== NO_SLOT);
    const rows = new Array<unknown>(slots.length).fill(undefined);
    if (slots.length < ids.length)
      warnIfRow(
        ids.find((id) => isObject(id) && this.find(id) === NO_SLOT),
        this.idOf,
      );
    dropRepeats(slots, rows, this.states);
    const states = new Array<SlotState>(rows.length).fill(SlotState.Removed);
    for (const id of ids) (Object(id) === id ? this.plannedIds : this.staleIds).push(id);
    return { slots, rows, states, slotCount: this.rows.length, keepsRows: false };
  }

  /** The removals come first, so a row that is in both goes after its ties. */
  planUpdate(ids: readonly unknown[], rows: unknown[]): Batch {
    const removal = this.planRemoval(ids);
    const upsert = this.planUpsert(rows, new Set(removal.slots));
    return {
      ...upsert,
      slots: [...removal.slots, ...upsert.slots],
      rows: [...removal.rows, ...upsert.rows],
      states: [...removal.states, ...upsert.states],
    };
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
    if (this.returning.size > 0) for (const [id, slot] of this.returning) this.ids.move(id, slot);
  }

  /** After a batch, applied or not. */
  endBatch(): void {
    if (this.returning.size > 0) this.returning.clear();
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
