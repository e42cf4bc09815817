import { checkLimit, TEXT } from '../../engine/common/limits.js';
import { type Chunk, unsortable } from './chunk.js';
import { Layout, MAX_INLINE_BYTES } from './protocol.js';

/** So many rows of short text, and their tuples, stay in a second-level cache. */
const WINDOW_ROWS = 8192;
/** Views that lie scattered make a window longer, until it uses this share of what it copies. */
const MIN_USED_SHARE = 1 / 4;

/** The bytes of one of a chunk's buffers that a window's strings lie in. */
type Extent = [begin: number, end: number];

/** By buffer, with gaps. They only narrow what is copied: the core checks each string against them. */
type Extents = (Extent | undefined)[];

/** Rows of a chunk that cross together. */
export interface Window {
  readonly chunk: Chunk;
  readonly first: number;
  readonly end: number;
  readonly extents: Extents;
  /** How many tuples the windows before it have. */
  readonly tuple: number;
  /** The column's rows that it has tuples for, unless it has one for each of its own. */
  readonly rows: Uint32Array | undefined;
}

type Span = [end: number, extents: Extents];

function spanOfViews(chunk: Chunk, items: DataView, first: number): Span {
  const { length, width, validity, firstBit, buffers } = chunk;
  const extents: Extents = [];
  let [row, used, copied] = [first, 0, 0];
  for (; row < length && (row < first + WINDOW_ROWS || used < copied * MIN_USED_SHARE); row++) {
    const bit = firstBit + row;
    const size = items.getInt32(row * width, true);
    const number = items.getUint32(row * width + 8, true);
    // The view of a null may hold anything.
    const isNull = validity && !(validity[bit >>> 3] & (1 << (bit & 7)));
    if (isNull || size <= MAX_INLINE_BYTES || number >= buffers.length) continue;
    const begin = items.getUint32(row * width + 12, true);
    if (begin + size > buffers[number].length) continue;
    const extent = (extents[number] ??= [begin, begin]);
    copied -= extent[1] - extent[0];
    extent[0] = Math.min(extent[0], begin);
    extent[1] = Math.max(extent[1], begin + size);
    copied += extent[1] - extent[0];
    used += size;
  }
  checkLimit(used, TEXT);
  return [row, extents];
}

function spanFrom(chunk: Chunk, first: number): Span {
  const { layout, width, values, buffers } = chunk;
  const items = new DataView(values.buffer, values.byteOffset, values.length);
  if (layout === Layout.Views) return spanOfViews(chunk, items, first);
  const end = Math.min(first + WINDOW_ROWS, chunk.length);
  if (layout !== Layout.Offsets) return [end, []];
  const offsetAt = (row: number): number =>
    Math.min(
      width === 4 ? items.getUint32(row * 4, true) : Number(items.getBigUint64(row * 8, true)),
      buffers[0].length,
    );
  return [end, [[Math.min(offsetAt(first), offsetAt(end)), offsetAt(end)]]];
}

/** The windows for `count` rows of a column: those in `rows`, which ascend, or else the first. */
export function* windowsOf(
  chunks: readonly Chunk[],
  count: number,
  rows?: Uint32Array,
): Generator<Window> {
  let [tuple, start] = [0, 0];
  for (const chunk of chunks) {
    for (let first; tuple < count && (first = (rows?.[tuple] ?? tuple) - start) < chunk.length;) {
      const [limit, extents] = spanFrom(chunk, first);
      let next = rows ? tuple : Math.min(start + limit, count);
      while (rows && rows[next] < start + limit) next++;
      const end = (rows?.[next - 1] ?? next - 1) + 1 - start;
      yield { chunk, first, end, extents, tuple, rows: rows?.subarray(tuple, next) };
      tuple = next;
    }
    start += chunk.length;
  }
  if (tuple < count) throw unsortable('whose buffer is shorter than its length');
}
