import { codedError } from '../engine/common/errors.js';
import type { KeyPlan } from '../sort/key-plan.js';
import { SlotState } from './core/protocol.js';
import type { StoredView } from './core/stored-view.js';
import { Listeners } from './listeners.js';
import { Ordering } from './ordering.js';
import { type Batch, NO_SLOT, type Slots, slotsAfter } from './slots.js';
import type { Filter, Table } from './table.js';

/** A table and its order, which change together or not at all. */
export class View {
  version = 0;
  readonly listeners = new Listeners();
  private ordering: Ordering;
  private isChanging = false;

  constructor(
    readonly table: Table,
    private plans: readonly KeyPlan[],
  ) {
    this.ordering = new Ordering(table, plans);
  }

  at(position: number): unknown {
    return this.table.rows[this.stored().slotAt(position)];
  }

  slice(begin: number, end: number): unknown[] {
    return this.stored().gather(this.table.rows, begin, end);
  }

  indexOf(id: unknown): number {
    const slot = this.table.find(id);
    const isShown = slot !== NO_SLOT && this.table.states[slot] === SlotState.Shown;
    return isShown ? this.stored().positionOf(slot) : -1;
  }

  upsert(rows: unknown[]): void {
    this.change(() => this.apply(this.table.planUpsert(rows)));
  }

  remove(ids: readonly unknown[]): void {
    this.change(() => this.apply(this.table.planRemoval(ids)));
  }

  setFilter(filter: Filter): void {
    this.change(() => {
      this.apply(this.table.planFilter(filter));
      this.table.filter = filter;
    });
  }

  sortBy(plans: readonly KeyPlan[]): void {
    this.change(() => {
      if (!this.ordering.sortBy(this.table, plans)) this.reorder(this.table, plans);
      this.plans = plans;
      this.version++;
    });
  }

  close(): void {
    this.checkNotChanging();
    this.ordering.stored.close();
    this.listeners.clear();
  }

  private checkNotChanging(): void {
    if (!this.isChanging) return;
    const message = `A view cannot be changed from inside its own key, id, filter or comparator`;
    throw codedError(Error, 'REENTRANT_CHANGE', message);
  }

  private change(make: () => void): void {
    this.checkNotChanging();
    this.stored();
    const { table, version } = this;
    this.isChanging = true;
    try {
      make();
    } finally {
      this.isChanging = false;
      table.endBatch();
    }
    if (table.isSparse) {
      this.ordering.compact(table);
      table.compact();
    }
    if (this.version !== version) this.listeners.notify();
  }

  private apply(batch: Batch): void {
    const { table } = this;
    if (batch.slots.length === 0 && !batch.keepsRows) return;
    if (!this.ordering.apply(table, batch)) this.reorder(slotsAfter(table, batch), this.plans);
    table.apply(batch);
    this.version++;
  }

  private reorder(slots: Slots, plans: readonly KeyPlan[]): void {
    const ordering = new Ordering(slots, plans, true);
    this.ordering.stored.close();
    this.ordering = ordering;
  }

  /** A stack overflow inside the core leaves all its views to be made again. */
  private stored(): StoredView {
    if (this.ordering.stored.core.running) this.reorder(this.table, this.plans);
    return this.ordering.stored;
  }
}
