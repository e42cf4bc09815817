import { type Block, type ReadBlock, returnBlock, takeBlock } from '../../engine/bridge/block.js';
import type { Key } from '../../engine/bridge/key.js';
import { writeColumn } from '../../engine/bridge/write-column.js';
import { Snapshot } from '../../engine/common/snapshot.js';
import { fieldGetter } from '../../engine/reading/field-reader.js';
import type { Getter } from '../../engine/reading/readers.js';
import { type KeyPlan, plannedKey, plannedReader } from '../../sort/key-plan.js';
import { lookUp } from '../../sort/paths/look-up.js';
import type { Spelling } from '../../sort/paths/spellings.js';
import type { StoredView } from '../core/stored-view.js';
import { ColumnRanks } from '../ranks/column-ranks.js';
import { NONE, type Selection, type SlotList, type SlotStates } from '../slots.js';
import type { Signature } from './signature.js';

/** For fewer rows, setting up a sort's reader takes longer than it saves. */
const MIN_BULK_ROWS = 16;

/** One key's values in the core. After `stage` comes `settle`, or else `undo`. */
export class Column {
  readonly handle: number;
  /** Marks the slots whose key it holds; see KeptColumns. A new column has no mark, and no keys. */
  mark = 0;
  private readonly key: Key;
  private readonly ranks: ColumnRanks;
  private readonly get: Getter;
  /** The rows that are being written, and their reader if they are many. */
  private rows: readonly unknown[] = NONE;
  private readBulk: ReadBlock | undefined = undefined;

  constructor(
    private readonly view: StoredView,
    private readonly plan: KeyPlan,
    private readonly spelling: Spelling,
    readonly signature: Signature | undefined,
  ) {
    this.get = plan.get ?? fieldGetter(spelling.names, lookUp);
    this.key = plannedKey(plan, (block) => this.read(block), spelling);
    this.handle = view.openColumn(this.key.rules);
    this.ranks = new ColumnRanks(view, this.handle);
  }

  /**
   * Reads the key of these rows, and lets go of the values of the outdated slots. False if the
   * column's order turns out to be wrong, so that it must be made again.
   */
  stage({ slots, rows }: Selection, outdated: SlotList): boolean {
    const { view, ranks } = this;
    const arenaSize = slots.length > 0 ? this.write(slots, rows) : 0;
    if (ranks.isUsed && !ranks.place(slots, outdated)) return false;
    if (slots.length === 0) return true;
    view.encode(this.handle, arenaSize);
    this.key.review?.(view, this.mark === 0);
    return true;
  }

  settle(): void {
    if (this.ranks.isUsed) this.ranks.settle();
  }

  undo(): void {
    this.ranks.undo();
  }

  compact(states: SlotStates): void {
    this.ranks.compact(states);
  }

  close(): void {
    this.view.closeColumn(this.handle);
  }

  private read(block: Block): number {
    const { rows, get, readBulk } = this;
    if (readBulk) return readBulk(block);
    for (let i = 0; i < rows.length; i++) block.values[i] = get(rows[i]);
    return 0;
  }

  private write(slots: SlotList, rows: readonly unknown[]): number {
    const block = takeBlock();
    try {
      this.rows = rows;
      if (rows.length >= MIN_BULK_ROWS)
        this.readBulk = plannedReader(this.plan, new Snapshot(rows), this.spelling);
      this.view.stage(this.handle, slots);
      return writeColumn(this.view, block, this.key, this.ranks);
    } finally {
      this.rows = NONE;
      this.readBulk = undefined;
      returnBlock(block, rows.length);
    }
  }
}
