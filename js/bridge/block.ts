/** Small enough that the strings which reading touched are still in cache when they are copied. */
export const BLOCK_ROWS = 512;

/** An array that V8 never has to convert to hold another kind of value. */
function anyValues<T>(): T[] {
  return new Array<unknown>(BLOCK_ROWS).fill(undefined) as T[];
}

/**
 * Staging for a few hundred tuples. User code runs while a block fills, and may sort and so move
 * the core's memory; only a finished block is copied there.
 */
export class Block {
  size = 0;
  /** The row of each tuple. */
  readonly rows = new Int32Array(BLOCK_ROWS);
  readonly types = new Uint8Array(BLOCK_ROWS);
  /** Three views of the tuples' values. */
  readonly doubles = new Float64Array(BLOCK_ROWS);
  readonly words = new Uint32Array(this.doubles.buffer);
  readonly bigints = new BigInt64Array(this.doubles.buffer);
  /** Values other than numbers, each with its place in the block. */
  readonly others = anyValues<unknown>();
  readonly otherPlaces = new Int32Array(BLOCK_ROWS);
}

/**
 * Reads a key for the block's rows: numbers into `doubles`, anything else into `others`.
 * Returns the number of others.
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
  const { others } = block;
  for (let i = Math.min(rows, BLOCK_ROWS) - 1; i >= 0; i--) others[i] = undefined;
  spare = block;
}
