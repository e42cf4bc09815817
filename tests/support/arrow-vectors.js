// Vectors that the libraries' builders would not make, though a file may hold them.

import * as arrow from 'apache-arrow';

const encoder = new TextEncoder();
const bytesOf = (item) => (typeof item === 'string' ? encoder.encode(item) : item);

function bitmapOf(items) {
  const bitmap = new Uint8Array(Math.ceil(items.length / 8));
  items.forEach((item, i) => (bitmap[i >> 3] |= Number(item !== null) << (i & 7)));
  return bitmap;
}

function dataOf(type, items, buffers) {
  const nullCount = items.filter((item) => item === null).length;
  const nullBitmap = bitmapOf(items);
  return arrow.makeData({ type, length: items.length, nullCount, nullBitmap, ...buffers });
}

/** Items are strings, any bytes, or null. A null has bytes of its own. */
export function offsetData(items, type = new arrow.Utf8()) {
  const strings = items.map((item) => bytesOf(item ?? Uint8Array.of(0xff)));
  let end = 0;
  const offsets = [0, ...strings.map(({ length }) => (end += length))];
  const isLarge = type.OffsetArrayType === BigInt64Array;
  const valueOffsets = isLarge ? BigInt64Array.from(offsets, BigInt) : Int32Array.from(offsets);
  const data = new Uint8Array(end);
  strings.forEach((bytes, i) => data.set(bytes, offsets[i]));
  return dataOf(type, items, { valueOffsets, data });
}

/** The long strings lie in three buffers, in the order of `rows`. A null's view points nowhere. */
export function viewData(items, rows = items.keys()) {
  const views = new Uint8Array(16 * items.length).fill(0x7f);
  const words = new Int32Array(views.buffer);
  const buffers = [[], [], []];
  for (const row of rows) {
    if (items[row] === null) continue;
    const bytes = bytesOf(items[row]);
    words[4 * row] = bytes.length;
    views.set(bytes.subarray(0, 12), 16 * row + 4);
    if (bytes.length <= 12) continue;
    words.set([row % 3, buffers[row % 3].length], 4 * row + 2);
    buffers[row % 3].push(...bytes);
  }
  const variadicBuffers = buffers.map((bytes) => Uint8Array.from(bytes));
  return dataOf(new arrow.Utf8View(), items, { views, variadicBuffers });
}

/** A null's index points nowhere. */
export function indexData(indices, dictionary, indexType = new arrow.Int32()) {
  const stored = indices.map((index) => index ?? -1);
  const data = indexType.ArrayType.from(indexType.bitWidth === 64 ? stored.map(BigInt) : stored);
  return dataOf(new arrow.Dictionary(dictionary.type, indexType), indices, { data, dictionary });
}
