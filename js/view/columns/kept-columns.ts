import { SlotState } from '../core/protocol.js';
import {
  allSlots,
  closeUp,
  selectWhere,
  type Selection,
  type SlotList,
  type Slots,
  withRoom,
} from '../slots.js';
import type { Column } from './column.js';

/** Each costs 10 bytes a row, and its text. */
const MAX_KEPT = 8;
/** Shared by the keys that are not kept, which are opened together and closed together. */
const PASSING = 1 << MAX_KEPT;

/** The columns that a view has in the core, and whose current key each of them holds. */
export class KeptColumns {
  keys: readonly Column[] = [];
  /** The latest first, so it starts with keys. */
  kept: readonly Column[] = [];
  /** By slot, the marks of the columns that hold its key. */
  private marks: Uint16Array = new Uint16Array(0);
  private keyMarks = 0;

  /** Whether the keys hold this slot's. */
  holds(slot: number): boolean {
    return (this.marks[slot] & this.keyMarks) === this.keyMarks;
  }

  /** The rows that a column must read to become a key, and the slots whose keys are outdated in it. */
  lackedBy({ mark }: Column, { rows, states }: Slots): { read: Selection; outdated: SlotList } {
    const slots = mark === 0 ? allSlots(rows.length) : this.without(mark, rows.length);
    const read = selectWhere(
      { slots, rows: mark === 0 ? rows : Array.from(slots, (slot) => rows[slot]) },
      (i) => states[slots[i]] === SlotState.Shown,
    );
    return { read, outdated: slots };
  }

  reserve(slotCount: number): void {
    this.marks = withRoom(this.marks, slotCount);
  }

  /** For when the keys have read the rows of `read`, and no column knows those of `outdated`. */
  note(outdated: SlotList, read: SlotList): void {
    const { marks, keyMarks } = this;
    for (let i = 0; i < outdated.length; i++) marks[outdated[i]] = 0;
    for (let i = 0; i < read.length; i++) marks[read[i]] |= keyMarks;
  }

  /** For when these have read every shown row. Closes the columns that there is no room for. */
  setKeys(keys: readonly Column[], { rows, states }: Slots): void {
    const all = [...new Set([...keys, ...this.kept, ...this.keys])];
    const kept = all.filter(({ signature }) => signature).slice(0, MAX_KEPT);
    for (const column of all) if (!kept.includes(column) && !keys.includes(column)) column.close();

    let keptMarks = 0;
    for (const column of kept) keptMarks |= column.mark &= ~PASSING;
    let taken = keptMarks;
    let keyMarks = 0;
    for (const column of keys) {
      // The lowest bit that is free.
      if (kept.includes(column)) taken |= column.mark ||= ~taken & (taken + 1);
      else column.mark = PASSING;
      keyMarks |= column.mark;
    }
    const { marks } = this;
    for (let slot = 0; slot < rows.length; slot++)
      marks[slot] = (marks[slot] & keptMarks) | (states[slot] === SlotState.Shown ? keyMarks : 0);
    [this.keys, this.kept, this.keyMarks] = [keys, kept, keyMarks];
  }

  compact(slots: Slots): void {
    for (const column of new Set([...this.keys, ...this.kept])) column.compact(slots.states);
    this.marks = closeUp(this.marks, slots);
  }

  private without(mark: number, slotCount: number): number[] {
    const { marks } = this;
    const slots = [];
    for (let slot = 0; slot < slotCount; slot++) if (!(marks[slot] & mark)) slots.push(slot);
    return slots;
  }
}
