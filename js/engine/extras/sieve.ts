// For a short page of many rows. The core sees each block of the first key as it crosses, and says which
// rows could still be on the page; see cpp/sort/page_sieve.h. The sort is then one of those alone.

import { type Block, BLOCK_ROWS } from '../bridge/block.js';
import { writeLead } from '../bridge/encode-text.js';
import type { Key } from '../bridge/key.js';
import { Exchange, Form } from '../bridge/protocol.js';
import { hasForm } from '../bridge/tuple-type.js';
import type { RankQueues } from '../bridge/rank-queue.js';
import { copyBlock, type RowFilter } from '../bridge/write-column.js';
import type { FullJob } from './full-job.js';

/** Sifting ends once more rows stay than this share, and than random order would leave at the start. */
const MAX_KEPT_SHARE = 1 / 4;
const MAX_EARLY_KEPT_PER_WANTED = 6;

export function keepsFew(kept: number, seen: number, wanted: number): boolean {
  return kept <= seen * MAX_KEPT_SHARE + wanted * MAX_EARLY_KEPT_PER_WANTED + BLOCK_ROWS;
}

export class Sieve implements RowFilter {
  dropped = 0;
  /** The rows that stayed, as long as any were sifted. */
  private readonly kept: number[] = [];
  private isSifting = true;

  constructor(
    private readonly job: FullJob,
    private readonly key: Key,
    private readonly wanted: number,
    private readonly ranks: RankQueues,
  ) {}

  /** The row that the job knows by this index. */
  rowOf(index: number): number {
    return index < this.kept.length ? this.kept[index] : index + this.dropped;
  }

  sift(block: Block): void {
    if (!this.isSifting) return;
    const { job, kept } = this;
    const seen = block.first + block.size;
    // A ranked value has no key yet, and has been promised its index.
    const goesOn = this.ranks.isEmpty && keepsFew(kept.length, block.first, this.wanted);
    if (goesOn) {
      if (block.index + block.size > job.capacity) job.resize(2 * (block.index + block.size));
      this.keepOnly(block, this.survivorsOf(block));
    }
    if (goesOn && seen < job.rows) return;
    this.isSifting = false;
    job.resize(job.rows - this.dropped);
  }

  /** Gives the number of tuples that stay. The core lists their places. */
  private survivorsOf(block: Block): number {
    const { values, words, textPlaces, textCount } = block;
    const { encoding } = this.key.strings;
    for (let i = 0; i < textCount; i++)
      writeLead(values[textPlaces[i]] as string, encoding, words, 2 * textPlaces[i]);
    copyBlock(this.job, block);
    return this.job.sift(this.key.rules, this.wanted, block.index, block.size);
  }

  private keepOnly(block: Block, count: number): void {
    const { types, words, values, textPlaces } = block;
    const places = this.job.core.views.words;
    const placesAt = this.job.get(Exchange.Survivors) >>> 2;
    block.textCount = 0;
    for (let i = 0; i < count; i++) {
      const place = places[placesAt + i];
      this.kept.push(block.first + place);
      types[i] = types[place];
      words[2 * i] = words[2 * place];
      words[2 * i + 1] = words[2 * place + 1];
      values[i] = values[place];
      if (hasForm(types[i], Form.Text)) textPlaces[block.textCount++] = i;
    }
    this.dropped += block.size - count;
    block.size = count;
  }
}
