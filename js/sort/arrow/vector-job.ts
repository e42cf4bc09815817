import { MODEST_TEXT_PER_ROW } from '../../engine/bridge/arena.js';
import type { Key } from '../../engine/bridge/key.js';
import { Exchange } from '../../engine/bridge/protocol.js';
import type { RankQueues } from '../../engine/bridge/rank-queue.js';
import { TupleWriter } from '../../engine/bridge/tuple-writer.js';
import type { RowFilter } from '../../engine/bridge/write-column.js';
import { risingIndices } from '../../engine/common/rising-indices.js';
import { FullJob } from '../../engine/extras/full-job.js';
import { windowsOf } from './find-window.js';
import type { WindowField } from './protocol.js';
import { readWindow } from './read-window.js';
import { isVectorKey } from './vector-key.js';
import { WINDOWS, type WindowBindings } from './windows-part.js';

/** Undefined if they are all of the rows. */
function pendingRows(job: VectorJob, count: number, filter?: RowFilter): Uint32Array | undefined {
  if (count === job.rows) return undefined;
  const at = job.get(Exchange.PendingRows) >>> 2;
  // The core lists no rows while it needs all that it has.
  const indices =
    count === job.capacity ? risingIndices(count) : job.core.views.words.slice(at, at + count);
  return indices.map((index) => filter?.rowOf(index) ?? index);
}

/** A job that also takes keys from Arrow. It has a stage for them once it meets one. */
export class VectorJob extends FullJob {
  stage = 0;
  /** What the stage's room starts with. That stays there from one window to the next. */
  staged: unknown;

  override refine(key: Key, ranks: RankQueues, pending: number, filter?: RowFilter): void {
    if (!isVectorKey(key)) return super.refine(key, ranks, pending, filter);
    const out = new TupleWriter(this, this.block, key.strings, ranks);
    const { arena } = out;
    if (key.strings.notation !== undefined)
      arena.append(key.strings.notation, key.strings.encoding);
    const count = this.get(Exchange.Pending);
    for (const window of windowsOf(key.chunks, count, pendingRows(this, count, filter))) {
      readWindow(this, key, window, out);
      // With an eighth to spare, since the first window is a sample.
      const bytesPerRow = (arena.size / (window.end - window.first)) * 1.125;
      if (window.tuple === 0) arena.expect(count * Math.min(bytesPerRow, MODEST_TEXT_PER_ROW));
    }
    ranks.store();
    this.check(this.sortColumn(key.rules, arena.size));
  }

  field(name: WindowField): number {
    return this.core.views.words[(this.stage >>> 2) + name];
  }

  override close(): void {
    if (this.stage !== 0) this.core.link(WINDOWS).unstage(this.stage);
    super.close();
  }

  /** Lends `use` the reader's functions, and the job's handle. */
  call<Result>(use: (calls: WindowBindings, handle: number) => Result): Result {
    const calls = this.core.link(WINDOWS);
    this.core.running = true;
    const result = use(calls, this.handle);
    this.core.running = false;
    return result;
  }
}
