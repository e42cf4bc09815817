import { MODEST_TEXT_PER_ROW } from './arena.js';
import { type Block, BLOCK_ROWS, MIN_NATIVE_COPY } from './block.js';
import type { ColumnTarget } from './column-target.js';
import { copyTexts } from './copy-texts.js';
import type { Bulk, Key } from './key.js';
import { Exchange } from './protocol.js';
import type { RankedValues } from './rank-queue.js';
import { TupleWriter } from './tuple-writer.js';

/** From this many rows, growing the arena step by step shows: each step copies it to fresh pages. */
const MIN_PROJECTED_ROWS = 16 * BLOCK_ROWS;

function writeBulk(target: ColumnTarget, { values, type }: Bulk): void {
  const { bytes, doubles } = target.core.views;
  const types = target.get(Exchange.Types);
  const address = target.get(Exchange.Values);
  bytes.fill(type, types, types + target.rows);
  if (typeof values[0] === 'bigint')
    new BigInt64Array(bytes.buffer, address, target.rows).set(values as BigInt64Array);
  else doubles.set(values as Float64Array, address >>> 3);
}

/** What stands between a key's rows and the core, where some of them need not cross. */
export interface RowFilter {
  readonly dropped: number;
  /** Takes tuples out of a block of the first key. */
  sift(block: Block): void;
  /** The row that the core knows by this index. */
  rowOf(index: number): number;
}

/** Points the block at the tuples from `first` on, of `pending` in all. */
function startBlock(
  target: ColumnTarget,
  block: Block,
  first: number,
  pending: number,
  filter: RowFilter | undefined,
): void {
  const dropped = filter?.dropped ?? 0;
  const size = (block.size = Math.min(BLOCK_ROWS, pending - first));
  const picks = (block.picks = pending === target.rows ? undefined : block.pickedRows);
  block.first = first;
  block.index = picks === undefined ? first - dropped : first;
  block.textCount = 0;
  if (picks === undefined) return;
  const { words } = target.core.views;
  const from = (target.get(Exchange.PendingRows) >>> 2) + first;
  // The core lists no rows while it needs all that it has.
  if (pending === target.rows - dropped) for (let i = 0; i < size; i++) picks[i] = first + i;
  else for (let i = 0; i < size; i++) picks[i] = words[from + i];
  if (filter) for (let i = 0; i < size; i++) picks[i] = filter.rowOf(picks[i]);
}

export function copyBlock(target: ColumnTarget, { index, size, words, types }: Block): void {
  const views = target.core.views;
  const wordsAt = (target.get(Exchange.Values) >>> 2) + 2 * index;
  const typesAt = target.get(Exchange.Types) + index;
  if (size < MIN_NATIVE_COPY) {
    for (let i = 0; i < 2 * size; i++) views.words[wordsAt + i] = words[i];
    for (let i = 0; i < size; i++) views.bytes[typesAt + i] = types[i];
  } else {
    views.words.set(size === BLOCK_ROWS ? words : words.subarray(0, 2 * size), wordsAt);
    views.bytes.set(size === BLOCK_ROWS ? types : types.subarray(0, size), typesAt);
  }
}

/** Writes a key's tuples into the core, for the rows that the target needs. Returns the arena's size. */
export function writeColumn(
  target: ColumnTarget,
  block: Block,
  key: Key,
  ranks: RankedValues,
  pending = target.get(Exchange.Pending),
  filter?: RowFilter,
): number {
  if (key.bulk !== undefined && pending === target.rows && filter === undefined) {
    writeBulk(target, key.bulk);
    return 0;
  }
  const out = new TupleWriter(target, block, key.strings, ranks);
  const { arena } = out;
  if (key.strings.notation !== undefined) arena.append(key.strings.notation, key.strings.encoding);
  for (let first = 0; first < pending; first += BLOCK_ROWS) {
    startBlock(target, block, first, pending, filter);
    key.write(out, block);
    filter?.sift(block);
    if (block.textCount > 0) copyTexts(target, arena, block, key.strings.encoding);
    copyBlock(target, block);
    if (first === 0 && pending >= MIN_PROJECTED_ROWS && arena.size > 0 && !filter?.dropped) {
      // With an eighth to spare, since the first block is a small sample.
      const bytesPerRow = (arena.size / BLOCK_ROWS) * 1.125;
      arena.expect(pending * Math.min(bytesPerRow, MODEST_TEXT_PER_ROW));
    }
  }
  arena.finish();
  return arena.size;
}
