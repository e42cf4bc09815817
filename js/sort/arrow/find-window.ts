import { checkLimit, TEXT } from '../../engine/common/limits.js';
import type { Chunk } from './chunk.js';
import { Layout, MAX_INLINE_BYTES } from './protocol.js';

/** So many rows of short text, and their tuples, stay in a second-level cache. */
const WINDOW_ROWS = 8192;
/** Views that lie scattered make a window longer, until it uses this share of what it copies. */
const MIN_USED_SHARE = 1 / 4;

/** The bytes of one of a chunk's buffers that a window's strings lie in. */
export type Extent = [begin: number, end: number];

/** Rows of a chunk that cross together. It only narrows what is copied: the core checks each string. */
export interface Span {
  readonly end: number;
  /** By buffer, with gaps for those that it does not use. */
  readonly extents: (Extent | undefined)[];
}

function spanOfViews(chunk: Chunk, items: DataView, first: number): Span {
  const { length, width, validity, firstBit, buffers } = chunk;
  const extents: Span['extents'] = [];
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
  return { end: row, extents };
}

/** The window that starts at the chunk's row `first`. */
export function findWindow(chunk: Chunk, first: number): Span {
  const { layout, width, values, buffers } = chunk;
  const items = new DataView(values.buffer, values.byteOffset, values.length);
  if (layout === Layout.Views) return spanOfViews(chunk, items, first);
  const end = Math.min(first + WINDOW_ROWS, chunk.length);
  if (layout !== Layout.Offsets) return { end, extents: [] };
  const offsetAt = (row: number): number =>
    Math.min(
      width === 4 ? items.getUint32(row * 4, true) : Number(items.getBigUint64(row * 8, true)),
      buffers[0].length,
    );
  return { end, extents: [[offsetAt(first), offsetAt(end)]] };
}
