import type { ReadBlock } from '../engine/bridge/block.js';
import type { Key } from '../engine/bridge/key.js';
import { WHOLE } from '../engine/common/page.js';
import { Snapshot } from '../engine/common/snapshot.js';
import { pageOfIndices } from '../engine/extras/sort-page.js';
import { type KeyPlan, plannedKey } from '../sort/key-plan.js';
import { readerOf } from '../sort/paths/resolve-path.js';
import type { Spelling } from '../sort/paths/spellings.js';
import type { Table } from './table.js';

/** Whether the key would only turn a Date into its time. */
export function takesTimes({ compare, order }: KeyPlan): boolean {
  return !compare && order.listed.length + order.missing.length === 0;
}

/** One of `sort`'s keys, which lasts through all batches so that it warns as it would for the whole. */
export class BatchKey {
  /** How often a row's value has been asked for. */
  demand = 0;
  private readonly key: Key;
  private read!: ReadBlock;

  constructor(
    private readonly plan: KeyPlan,
    private readonly spelling: Spelling,
    private readonly place: number,
  ) {
    const read: ReadBlock = (block) => {
      this.demand += block.size;
      return this.read(block);
    };
    this.key = plannedKey(plan, read, spelling);
  }

  /** Gives the table this key's values, unless it has them. */
  storeIn(table: Table): void {
    if (table.values[this.place]) return;
    const values = table.valuesOf(this.place);
    values.store(this.pathReader(table), 0, table.length, takesTimes(this.plan));
  }

  /** For a job on this batch. Only at the end of the rows can it warn that none of them is readable. */
  on(batch: Table, isAtEnd = false): Key {
    const { key } = this;
    const values = batch.values[this.place];
    let read: ReadBlock | undefined = values?.read.bind(values);
    return {
      write: (out, block) => {
        this.read = read ??= this.pathReader(batch);
        key.write(out, block);
      },
      strings: key.strings,
      rules: key.rules,
      review: (target, isWholeBatch) => key.review?.(target, isWholeBatch && isAtEnd),
    };
  }

  private pathReader({ rows }: Table): ReadBlock {
    return readerOf(new Snapshot(rows), this.spelling);
  }
}

/** Has the core sort a batch. That is a whole job, so the core holds nothing from one step to the next. */
export function orderOf(
  batch: Table,
  keys: readonly BatchKey[],
  page = WHOLE,
  isAtEnd = false,
): Uint32Array {
  return pageOfIndices(
    batch.length,
    keys.map((key) => key.on(batch, isAtEnd)),
    page,
  );
}
