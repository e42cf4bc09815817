// Each row of a view has a slot, and new rows take new slots at the end, as a Map's entries do.

import { SlotState } from './core/protocol.js';

export interface SlotStates extends Uint8Array {
  [slot: number]: SlotState;
  slice(): this & Uint8Array<ArrayBuffer>;
}

// eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- it has no items
export const NO_STATES = /* @__PURE__ */ new Uint8Array(0) as SlotStates;

export const NO_SLOT = -1;

export const NONE: readonly never[] = [];

/** A long list is a typed array, which is half the size and needs no filling. */
export type SlotList = readonly number[] | Int32Array;

/** A view's rows, by slot. There may be more states than rows. */
export interface Slots {
  readonly rows: readonly unknown[];
  readonly states: SlotStates;
}

/** Some of a view's rows, and the slot of each. */
export interface Selection {
  readonly slots: SlotList;
  readonly rows: readonly unknown[];
}

/** A change that has yet to be made: distinct slots, with the row and state that each will have. */
export interface Batch extends Selection {
  readonly states: readonly SlotState[];
  readonly slotCount: number;
  /** A new filter changes states alone, so the keys that were read still hold. */
  readonly keepsRows: boolean;
}

/** Where it is all that `among` has, its own arrays serve. */
export function selectWhere(among: Selection, isWanted: (index: number) => boolean): Selection {
  const { length } = among.slots;
  let count = 0;
  for (let i = 0; i < length; i++) if (isWanted(i)) count++;
  if (count === length) return among;
  const slots = new Array<number>(count);
  const rows = new Array<unknown>(count);
  for (let i = 0, at = 0; at < count; i++) {
    if (!isWanted(i)) continue;
    slots[at] = among.slots[i];
    rows[at++] = among.rows[i];
  }
  return { slots, rows };
}

export function allSlots(count: number): Int32Array {
  const slots = new Int32Array(count);
  for (let slot = 0; slot < count; slot++) slots[slot] = slot;
  return slots;
}

export function applyBatch(batch: Batch, rows: unknown[], states: SlotStates): void {
  for (let i = 0; i < batch.slots.length; i++) {
    rows[batch.slots[i]] = batch.rows[i];
    states[batch.slots[i]] = batch.states[i];
  }
}

/** A copy, as it would be after the batch. */
export function slotsAfter({ rows, states }: Slots, batch: Batch): Slots {
  const after = { rows: rows.slice(), states: withRoom(states.slice(), batch.slotCount) };
  applyBatch(batch, after.rows, after.states);
  return after;
}

/** The array, or a longer copy of it. */
export function withRoom<List extends Uint8Array | Uint16Array | Int32Array>(
  list: List,
  length: number,
): List {
  if (length <= list.length) return list;
  const longer = new (list.constructor as new (length: number) => List)(length + (length >> 2));
  longer.set(list);
  return longer;
}

/** A copy without the entries of removed slots. */
export function closeUp<List extends Uint8Array | Uint16Array>(
  list: List,
  { rows, states }: Slots,
): List {
  const closed = list.slice(0, rows.length) as List;
  let kept = 0;
  for (let slot = 0; slot < rows.length; slot++)
    if (states[slot] !== SlotState.Removed) closed[kept++] = list[slot];
  return closed.fill(0, kept) as List;
}
