import type { Key } from '../../engine/bridge/key.js';
import { Exchange, Status, TextEncoding } from '../../engine/bridge/protocol.js';
import type { RankQueues } from '../../engine/bridge/rank-queue.js';
import { TupleWriter } from '../../engine/bridge/tuple-writer.js';
import type { RowFilter } from '../../engine/bridge/write-column.js';
import { TEXT } from '../../engine/common/limits.js';
import { risingIndices } from '../../engine/common/rising-indices.js';
import { FullJob } from '../../engine/extras/full-job.js';
import { bytesOf, unsortable } from './chunk.js';
import { type Window, windowsOf } from './find-window.js';
import { Layout, WindowField } from './protocol.js';
import { rewriteValues } from './rewrite-values.js';
import { isVectorKey, type VectorKey } from './vector-key.js';
import { WINDOWS, type WindowBindings } from './windows-part.js';

const EXTENT_WORDS = 4;

/** A job that also takes keys from Arrow, a window at a time; see cpp/boundary/window_calls.h. */
export class VectorJob extends FullJob {
  private stage = 0;
  /** The ranks that the stage starts with. They stay there from one window to the next. */
  private stagedRanks: Uint32Array | undefined = undefined;

  override refine(key: Key, ranks: RankQueues, pending: number, filter?: RowFilter): void {
    if (!isVectorKey(key)) return super.refine(key, ranks, pending, filter);
    const out = new TupleWriter(this, this.block, key.strings, ranks);
    const { arena, strings } = out;
    if (strings.notation !== undefined) arena.append(strings.notation, strings.encoding);
    const count = this.get(Exchange.Pending);
    for (const window of windowsOf(key.chunks, count, this.pendingRows(count, filter))) {
      this.readWindow(key, window, out);
      // With an eighth to spare, since the first window is a sample.
      if (window.tuple === 0)
        arena.expect(Math.min((arena.size / (window.end - window.first)) * count * 1.125, TEXT.most));
    }
    ranks.store();
    this.check(this.sortColumn(key.rules, arena.size));
  }

  readWindow(key: VectorKey, window: Window, out: TupleWriter): void {
    const { chunk, first, end, extents, tuple, rows } = window;
    const { layout, width, values, firstBit, buffers } = chunk;
    const { arena } = out;
    const ranks = key.ranks?.();
    const bitsOf = (bitmap: Uint8Array | undefined): Uint8Array | undefined =>
      bitmap?.subarray((firstBit + first) >>> 3, (firstBit + end + 7) >>> 3);
    const texts = Array.from(extents, (extent, i) => extent && buffers[i].subarray(...extent));
    const table = new Uint32Array(EXTENT_WORDS * texts.length);
    const [ranksAt, tableAt, valuesAt, validityAt, rowsAt, ...textsAt] = this.copyToStage(ranks, [
      table,
      layout === Layout.Bits
        ? bitsOf(values)
        : values.subarray(first * width, (layout === Layout.Offsets ? end + 1 : end) * width),
      bitsOf(chunk.validity),
      rows,
      ...texts,
    ]);
    const { words } = this.core.views;
    texts.forEach((text, i) => {
      const begin = extents[i]?.[0] ?? 0;
      const extent = [begin, begin / 2 ** 32, text?.length ?? 0, textsAt[i]];
      words.set(extent, (tableAt >>> 2) + EXTENT_WORDS * i);
    });
    // In the order of WindowField.
    // prettier-ignore
    words.set([
      layout, chunk.type, width, (firstBit + first) & 7, texts.length, tableAt, valuesAt, validityAt,
      rowsAt, rows?.[0] ?? 0, tuple, rows?.length ?? end - first,
      ranksAt && ranksAt + 4 * (chunk.firstEntry ?? 0), chunk.entryCount ?? 0, ranks?.at(-1) ?? 0,
      Number(chunk.isUtf8), Number(key.lengths !== 0 || key.strings.encoding !== TextEncoding.CodePoints), key.lengths,
      arena.size,
    ], this.stage >>> 2);
    const status = this.call((calls) => calls.readWindow(this.stage, this.handle));
    if (status === Status.Malformed)
      throw unsortable('with an offset or an index that points outside its buffer');
    this.check(status);

    const field = (name: WindowField): number => this.core.views.words[(this.stage >>> 2) + name];
    if (layout >= Layout.Fixed) arena.count(field(WindowField.Units));
    // The core may have moved the arena, and this makes it look again.
    arena.expect((arena.size = field(WindowField.ArenaSize)));
    rewriteValues(this, key, out, field);
  }

  /** Makes the tuples that have just been read fit for `sift`, and for nothing else. */
  coarsen(rules: number, arenaSize: number): void {
    this.call((calls) => calls.coarsen(this.stage, this.handle, rules, arenaSize));
  }

  /** For a job of two keys that has been refined by the first. */
  ranks(): Uint32Array {
    this.call((calls) => calls.rank(this.handle, this.rows));
    const at = this.get(Exchange.Values) >>> 2;
    return this.core.views.words.slice(at, at + this.rows);
  }

  override close(): void {
    if (this.stage !== 0) this.core.link(WINDOWS).closeStage(this.stage);
    super.close();
  }

  private call<Result>(use: (calls: WindowBindings) => Result): Result {
    const calls = this.core.link(WINDOWS);
    this.core.running = true;
    const result = use(calls);
    this.core.running = false;
    return result;
  }

  /** Undefined if they are all of the rows. */
  private pendingRows(count: number, filter: RowFilter | undefined): Uint32Array | undefined {
    if (count === this.rows) return undefined;
    const at = this.get(Exchange.PendingRows) >>> 2;
    // The core lists no rows while it needs all that it has.
    const indices =
      count === this.capacity ? risingIndices(count) : this.core.views.words.slice(at, at + count);
    return filter ? indices.map((index) => filter.rowOf(index)) : indices;
  }

  /** Gives the address of the ranks and of each piece, or 0 for one that is absent. */
  private copyToStage(
    ranks: Uint32Array | undefined,
    pieces: readonly (Uint8Array | Uint32Array | undefined)[],
  ): number[] {
    const roomFor = (piece?: ArrayBufferView): number => 8 * Math.ceil((piece?.byteLength ?? 0) / 8);
    const all = [ranks, ...pieces];
    const size = all.reduce((sum, piece) => sum + roomFor(piece), 0);
    let at = this.call((calls) => (this.stage ||= calls.openStage() >>> 0) && calls.stage(this.stage, Math.min(size, 2 ** 31)) >>> 0);
    if (at === 0) throw this.outOfMemory();
    const addresses = all.map((piece) => {
      if (piece && piece !== this.stagedRanks) this.core.views.bytes.set(bytesOf(piece), at);
      at += roomFor(piece);
      return piece ? at - roomFor(piece) : 0;
    });
    this.stagedRanks = ranks;
    return addresses;
  }
}
