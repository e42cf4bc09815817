// Copies a window's buffers to the stage, and has the core read them; see cpp/boundary/window_calls.h.

import { Form, Status, TextEncoding } from '../../engine/bridge/protocol.js';
import { tupleType } from '../../engine/bridge/tuple-type.js';
import type { TupleWriter } from '../../engine/bridge/tuple-writer.js';
import { Rank } from '../values/ranks.js';
import { bytesOf, type Chunk, unsortable } from './chunk.js';
import type { Window } from './find-window.js';
import { Layout, WindowField } from './protocol.js';
import { rewriteValues } from './rewrite-values.js';
import type { VectorJob } from './vector-job.js';
import type { VectorKey } from './vector-key.js';

const EXTENT_WORDS = 4;

type Piece = Uint8Array | Uint32Array | undefined;

const roomFor = (piece: Piece): number => 8 * Math.ceil((piece?.byteLength ?? 0) / 8);

/**
 * Text with a notation stands for a number. Binary crosses as text too: its key has the binary
 * collation, and it is never decoded.
 */
function tupleTypeOf({ layout, width }: Chunk, { strings }: VectorKey): number {
  if (layout >= Layout.Fixed)
    return tupleType(strings.notation === undefined ? Rank.String : Rank.Number, Form.Text);
  const integer = layout === Layout.Unsigned && width === 8 ? Form.Uint64 : Form.Int64;
  return tupleType(
    layout === Layout.Bits ? Rank.Boolean : Rank.Number,
    layout === Layout.Float ? Form.Float64 : integer,
  );
}

/** Gives the address of each piece, or 0 for one that is absent. The first is a key's ranks. */
function copyToStage(job: VectorJob, pieces: readonly Piece[]): number[] {
  const size = pieces.reduce((sum, piece) => sum + roomFor(piece), 0);
  // The core grants no 2 GiB, and a larger number would not cross whole.
  job.stage = job.call((calls) => calls.stage(job.stage, Math.min(size, 2 ** 31))) >>> 0;
  let end = job.stage && job.field(WindowField.Room);
  if (end === 0) throw job.outOfMemory();
  const addresses = pieces.map((piece) => {
    const at = end;
    end += roomFor(piece);
    if (piece && piece !== job.staged) job.core.views.bytes.set(bytesOf(piece), at);
    return piece ? at : 0;
  });
  job.staged = pieces[0];
  return addresses;
}

/** Writes the window's tuples in the job. */
export function readWindow(job: VectorJob, key: VectorKey, window: Window, out: TupleWriter): void {
  const { chunk, first, end, extents, tuple, rows } = window;
  const { layout, width, values, firstBit, buffers, entries = [0, 0] } = chunk;
  const { arena } = out;
  const ranks = key.ranks?.();
  const bitsOf = (bitmap: Uint8Array | undefined): Piece =>
    bitmap?.subarray((firstBit + first) >>> 3, (firstBit + end + 7) >>> 3);
  const texts = Array.from(extents, (extent, i) => extent && buffers[i].subarray(...extent));
  const [ranksAt, extentsAt, valuesAt, validityAt, rowsAt, ...textsAt] = copyToStage(job, [
    ranks,
    new Uint32Array(EXTENT_WORDS * texts.length),
    layout === Layout.Bits
      ? bitsOf(values)
      : values.subarray(first * width, (layout === Layout.Offsets ? end + 1 : end) * width),
    bitsOf(chunk.validity),
    rows,
    ...texts,
  ]);
  const { words } = job.core.views;
  for (const [i, [begin, stop] = [0, 0]] of extents.entries())
    words.set([begin, begin / 2 ** 32, stop - begin, textsAt[i]], extentsAt / 4 + EXTENT_WORDS * i);
  const needsOtherText = key.lengths !== 0 || key.strings.encoding !== TextEncoding.CodePoints;
  // In the order of WindowField, and in the groups of the header.
  // prettier-ignore
  words.set([
    layout, tupleTypeOf(chunk, key), width, (firstBit + first) & 7, texts.length, extentsAt, valuesAt, validityAt,
    rowsAt, rows?.[0] ?? 0, tuple, rows?.length ?? end - first,
    ranksAt + 4 * entries[0], entries[1] - entries[0], ranks?.at(-1) ?? 0,
    Number(chunk.isUtf8), Number(needsOtherText), key.lengths,
    arena.size,
  ], job.stage / 4);

  const status = job.call((calls, handle) => calls.readWindow(job.stage, handle));
  if (status === Status.Malformed) throw unsortable('whose offset or index is outside its buffer');
  job.check(status);
  if (layout >= Layout.Fixed) arena.count(job.field(WindowField.Units));
  // The core may have moved the arena, and this makes it look again.
  arena.expect((arena.size = job.field(WindowField.ArenaSize)));
  rewriteValues(job, key, out);
}
