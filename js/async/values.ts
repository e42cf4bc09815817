import {
  type Block,
  BLOCK_ROWS,
  type ReadBlock,
  returnBlock,
  takeBlock,
} from '../engine/bridge/block.js';
import { isPlainDate } from '../engine/common/values.js';

/** Firefox and Safari would make the array sparse, were it left with holes. */
function filled<Item>(array: Item[], item: Item, length: number): Item[] {
  array.length = length;
  return array.fill(item);
}

/**
 * One key's value for each row of a table.
 *
 * Numbers have an array to themselves, in which V8 need not box them. It is no typed array, since V8
 * collects the whole heap for every 64 MB of those, and beside millions of rows that is a long pause.
 */
export class Values {
  /** NaN for a missing value, which is what that means to every key. */
  numbers: number[] | undefined = undefined;
  others: unknown[] | undefined = undefined;
  /** What those two are once a value needs them. The first item shows V8 how to store each. */
  private readonly numberStore = [NaN];
  private readonly otherStore: unknown[] = [undefined];
  private rows = 0;

  /** Gives it this many values, which are all missing. */
  clear(rows: number): this {
    this.rows = rows;
    this.numbers = this.others = undefined;
    return this;
  }

  allNumbers(): number[] {
    return (this.numbers ??= filled(this.numberStore, NaN, this.rows));
  }

  allOthers(): unknown[] {
    return (this.others ??= filled(this.otherStore, undefined, this.rows));
  }

  /**
   * Stores what `read` gives for the rows from `begin` up to `end`. With `takesTimes` a Date is stored as
   * its time, since that spares a second visit to it.
   */
  store(read: ReadBlock, begin: number, end: number, takesTimes: boolean): void {
    const block = takeBlock();
    block.picks = undefined;
    for (block.first = begin; block.first < end; block.first += BLOCK_ROWS) {
      block.size = Math.min(BLOCK_ROWS, end - block.first);
      this.storeBlock(read, block, takesTimes);
    }
    returnBlock(block, end - begin);
  }

  /** As a ReadBlock does. */
  read({ first, size, picks, doubles, values }: Block): number {
    const { numbers, others } = this;
    if (numbers && !others) {
      for (let i = 0; i < size; i++) doubles[i] = numbers[picks ? picks[i] : first + i];
      return size;
    }
    for (let i = 0; i < size; i++) {
      const row = picks ? picks[i] : first + i;
      values[i] = others?.[row] ?? numbers?.[row];
    }
    return 0;
  }

  private storeBlock(read: ReadBlock, block: Block, takesTimes: boolean): void {
    const count = read(block);
    const { first, size, doubles, values } = block;
    if (count > 0) {
      const numbers = this.allNumbers();
      for (let i = 0; i < count; i++) numbers[first + i] = doubles[i];
    }
    for (let i = count; i < size; i++) {
      const value = values[i];
      if (typeof value === 'number') this.allNumbers()[first + i] = value;
      else if (takesTimes && isPlainDate(value))
        this.allNumbers()[first + i] = Date.prototype.getTime.call(value);
      else if (value !== null && value !== undefined) this.allOthers()[first + i] = value;
    }
  }
}
