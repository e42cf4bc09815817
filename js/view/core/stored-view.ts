import { ColumnTarget } from '../../engine/bridge/column-target.js';
import type { ViewBindings } from '../../engine/bridge/bindings.js';
import { Exchange } from '../../engine/bridge/protocol.js';
import { TEXT } from '../../engine/common/limits.js';
import { warnOnce } from '../../engine/common/warn-once.js';
import type { SlotList } from '../slots.js';
import { SLOT_MASK, type SlotState, STATE_BITS } from './protocol.js';
import { closeLease, closeWhenCollected, type Lease, openLease } from './view-core.js';

/** The handle of one SortedView in the core; see cpp/view/sorted_view.h for the order of calls. */
export class StoredView extends ColumnTarget {
  private readonly lease: Lease;

  constructor(rows: number) {
    const lease = openLease();
    super(lease.core, rows);
    this.lease = lease;
    this.handle = this.granted(lease.handle);
    closeWhenCollected(lease, this);
  }

  close(): void {
    closeLease(this.lease);
  }

  /** Every call of the core lies between this and `leave`; see `Core.running`. */
  enter(): ViewBindings {
    this.core.running = true;
    return this.lease.bindings;
  }

  leave(): void {
    this.core.running = false;
  }

  leaveWith<Result>(result: Result): Result {
    this.leave();
    return result;
  }

  /** For a result that is 0 when memory runs out. */
  granted(result: number): number {
    if (result === 0) throw this.outOfMemory();
    return result >>> 0;
  }

  openColumn(rules: number): number {
    return this.granted(this.leaveWith(this.enter().openColumn(this.handle, rules)));
  }

  closeColumn(column: number): void {
    this.enter().closeColumn(this.handle, column);
    this.leave();
  }

  plan(slotCount: number, slots: SlotList, states: ArrayLike<SlotState>): void {
    const count = (this.rows = slots.length);
    const at = this.granted(this.leaveWith(this.enter().plan(this.handle, slotCount, count))) >>> 2;
    const { words } = this.core.views;
    for (let i = 0; i < count; i++) words[at + i] = (slots[i] << STATE_BITS) | states[i];
  }

  /** Readies a column for `writeColumn`, with a tuple for each of these slots. */
  stage(column: number, slots: SlotList): void {
    const count = (this.rows = slots.length);
    this.granted(this.leaveWith(this.enter().stage(this.handle, column, count)));
    const { words } = this.core.views;
    const at = this.get(Exchange.PendingRows) >>> 2;
    for (let i = 0; i < count; i++) words[at + i] = slots[i];
  }

  encode(column: number, arenaSize: number): void {
    this.check(this.leaveWith(this.enter().encode(this.handle, column, arenaSize)));
    if (this.get(Exchange.StoredBytes) <= TEXT.most) return;
    warnOnce(
      'A view holds over 1 GB of text for one key. It goes on while memory lasts, but ordering that text in another way may exceed the limit.',
    );
  }

  setKeys(columns: readonly number[], rules: readonly number[]): void {
    const bindings = this.enter();
    bindings.clearKeys(this.handle);
    for (let i = columns.length - 1; i >= 0; i--)
      bindings.prependKey(this.handle, columns[i], rules[i]);
    this.leave();
  }

  commit(): void {
    this.enter().commit(this.handle);
    this.leave();
  }

  compact(): void {
    this.enter().compact(this.handle);
    this.leave();
  }

  slotAt(position: number): number {
    this.enter().read(this.handle, position, position + 1);
    this.leave();
    return this.core.views.words[this.get(Exchange.Order) >>> 2] & SLOT_MASK;
  }

  /** Takes the rows at these positions from `rows`, which is by slot. */
  gather(rows: readonly unknown[], begin: number, end: number): unknown[] {
    const gathered = new Array<unknown>(end - begin);
    for (let done = 0; begin + done < end;) {
      const count = this.leaveWith(this.enter().read(this.handle, begin + done, end));
      const { words } = this.core.views;
      const at = this.get(Exchange.Order) >>> 2;
      for (let i = 0; i < count; i++) gathered[done++] = rows[words[at + 2 * i] & SLOT_MASK];
    }
    return gathered;
  }

  openProbe(): number {
    return this.granted(this.leaveWith(this.enter().openProbe(this.handle)));
  }

  countBefore(probe: number, keys: number, withTies: boolean): number {
    const count = this.enter().countBefore(this.handle, probe, keys, withTies ? 1 : 0);
    if (this.leaveWith(count) < 0) throw this.outOfMemory();
    return count;
  }

  positionOf(slot: number): number {
    return this.leaveWith(this.enter().positionOf(this.handle, slot));
  }
}
