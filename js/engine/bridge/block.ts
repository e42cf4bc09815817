/** Small enough that the strings which reading touched are still in cache when they are copied. */
export const BLOCK_ROWS = 512;
/** Below this many tuples, a loop costs less than a native fill or copy. */
export const MIN_NATIVE_COPY = 48;

/**
 * Staging for a few hundred tuples. User code runs while a block fills, and may sort and so move
 * the core's memory; only a finished block is copied there.
 */
export class Block {
  size = 0;
  /** The tuples are for the rows in `picks`, or else for those from this one on. */
  first = 0;
  /** The first tuple's index. It is less than `first` by the rows that a sieve has dropped. */
  index = 0;
  picks: Int32Array | undefined = undefined;
  readonly types = new Uint8Array(BLOCK_ROWS);
  /** Three views of the tuples' values. */
  readonly doubles = new Float64Array(BLOCK_ROWS);
  readonly words = new Uint32Array(this.doubles.buffer);
  readonly bigints = new BigInt64Array(this.doubles.buffer);
  /** Values as they were read. Filled from the start, so that V8 never has to convert it. */
  readonly values = new Array<unknown>(BLOCK_ROWS).fill(undefined);
  /** Which of `values` are strings that have yet to be copied. */
  readonly textPlaces = new Int32Array(BLOCK_ROWS);
  textCount = 0;
  readonly pickedRows = new Int32Array(BLOCK_ROWS);
}

/**
 * Reads a key for the block's rows. Leading numbers go to `doubles`, and their count is returned;
 * from the first other value on, all go to `values` unexamined.
 *
 * Reading waits on main memory, and the fewer instructions a row takes, the more rows the processor
 * waits for at once. Examining strings in the same loop takes over twice as long.
 */
export type ReadBlock = (block: Block) => number;

let spare: Block | undefined;

export function takeBlock(): Block {
  const block = spare ?? new Block();
  spare = undefined;
  return block;
}

export function returnBlock(block: Block, rows: number): void {
  // The spare block must not keep anyone's data alive.
  const { values } = block;
  for (let i = Math.min(rows, BLOCK_ROWS) - 1; i >= 0; i--) values[i] = undefined;
  spare = block;
}
