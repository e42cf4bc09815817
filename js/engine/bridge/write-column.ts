import { type Block, BLOCK_ROWS, MIN_NATIVE_COPY } from './block.js';
import type { Job } from './job.js';
import type { Bulk, Key } from './key.js';
import { Exchange } from './protocol.js';
import { MODEST_TEXT_PER_ROW, TextCopier } from './text-copier.js';
import { TupleWriter } from './tuple-writer.js';

/** From this many rows, growing the arena step by step is costly; see GrowOnce in bindings.cpp. */
const MIN_PROJECTED_ROWS = 1 << 20;

function writeBulk(job: Job, { values, type }: Bulk): void {
  const { bytes, doubles } = job.core.views();
  const types = job.get(Exchange.Types);
  const address = job.get(Exchange.Values);
  bytes.fill(type, types, types + job.rows);
  if (typeof values[0] === 'bigint')
    new BigInt64Array(bytes.buffer, address, job.rows).set(values as BigInt64Array);
  else doubles.set(values as Float64Array, address >>> 3);
}

/** Points the block at the tuples from `first` on, of `pending` in all. */
function startBlock(job: Job, block: Block, first: number, pending: number): void {
  block.first = first;
  block.size = Math.min(BLOCK_ROWS, pending - first);
  block.textCount = 0;
  block.picks = pending === job.rows ? undefined : block.pickedRows;
  if (block.picks === undefined) return;
  const { words } = job.core.views();
  const from = (job.get(Exchange.PendingRows) >>> 2) + first;
  for (let i = 0; i < block.size; i++) block.pickedRows[i] = words[from + i];
}

function copyBlock(job: Job, { first, size, words, types }: Block): void {
  const views = job.core.views();
  const wordsAt = (job.get(Exchange.Values) >>> 2) + 2 * first;
  const typesAt = job.get(Exchange.Types) + first;
  if (size < MIN_NATIVE_COPY) {
    for (let i = 0; i < 2 * size; i++) views.words[wordsAt + i] = words[i];
    for (let i = 0; i < size; i++) views.bytes[typesAt + i] = types[i];
  } else {
    views.words.set(size === BLOCK_ROWS ? words : words.subarray(0, 2 * size), wordsAt);
    views.bytes.set(size === BLOCK_ROWS ? types : types.subarray(0, size), typesAt);
  }
}

/** Writes a key's tuples into the core, for the rows that the job still needs. Returns the arena's size. */
export function writeColumn(job: Job, block: Block, key: Key): number {
  const pending = job.get(Exchange.Pending);
  if (key.bulk !== undefined && pending === job.rows) {
    writeBulk(job, key.bulk);
    return 0;
  }
  const out = new TupleWriter(job, block, key.strings);
  const { arena } = out;
  if (key.strings.notation !== undefined) arena.append(key.strings.notation, key.strings.encoding);
  let texts: TextCopier | undefined;
  for (let first = 0; first < pending; first += BLOCK_ROWS) {
    startBlock(job, block, first, pending);
    key.write(out, block);
    if (block.textCount > 0)
      (texts ??= new TextCopier(job, arena, key.strings.encoding)).copy(block);
    copyBlock(job, block);
    if (first === 0 && pending >= MIN_PROJECTED_ROWS) {
      // With an eighth to spare, since the first block is a small sample.
      const bytesPerRow = (arena.size / BLOCK_ROWS) * 1.125;
      arena.expect(pending * Math.min(bytesPerRow, MODEST_TEXT_PER_ROW));
    }
  }
  texts?.finish(block);
  out.ranks.store();
  return arena.size;
}
