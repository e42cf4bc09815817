// Finds a vector's buffers. apache-arrow and Flechette hold the same ones under different names.

import type { NumericArray } from '../../engine/bridge/key.js';
import { codedError } from '../../engine/common/errors.js';
import { classTag, type Fields } from '../../engine/common/values.js';
import type { ArrowVector } from '../types.js';
import { type ArrowType, isBinary, nameOf, TypeId, valueTypeOf } from './arrow-type.js';
import { Layout } from './protocol.js';
import { isApacheChunk, isChunk } from './recognise.js';

export type EntryRange = readonly [begin: number, end: number];

/** One piece of a vector; see cpp/columns/chunk.h. */
export interface Chunk {
  readonly layout: Layout;
  readonly width: number;
  readonly length: number;
  /** Slicing moves the other buffers, but leaves bitmaps in place and skips this many bits. */
  readonly firstBit: number;
  readonly values: Uint8Array;
  readonly validity?: Uint8Array | undefined;
  /** What offsets or views point into. */
  readonly buffers: readonly Uint8Array[];
  readonly isUtf8: boolean;
  /** For indices: which of a key's entries are their dictionary's. */
  readonly entries?: EntryRange;
}

/** A chunk as either library has it. */
export interface GivenChunk extends Fields {
  readonly type: ArrowType;
  readonly length: number;
  readonly values?: NumericArray | null;
  readonly dictionary: ArrowVector;
}

const DAYS = 0;

export function unsortable(what: string): Error {
  return codedError(TypeError, 'INVALID_INPUT', `An Arrow vector ${what} cannot be sorted`);
}

export function bytesOf(view: ArrayBufferView | null | undefined): Uint8Array {
  return view ? new Uint8Array(view.buffer, view.byteOffset, view.byteLength) : new Uint8Array(0);
}

/** apache-arrow lengthens a column with nulls by its bitmap alone, so other buffers may fall short. */
function padded(bytes: Uint8Array, size: number, filler: number): Uint8Array {
  if (bytes.length >= size) return bytes;
  const longer = new Uint8Array(size).fill(filler);
  longer.set(bytes);
  return longer;
}

/** A column has one unit and one scale, so times and decimals go by their stored integers. */
function layoutOf({ type, values }: GivenChunk): [layout: Layout, width: number] {
  const width = values?.BYTES_PER_ELEMENT ?? 1;
  switch (type.typeId) {
    case TypeId.Null:
      return [Layout.Nulls, 0];
    case TypeId.Bool:
      return [Layout.Bits, 0];
    case TypeId.Utf8:
    case TypeId.Binary:
      return [Layout.Offsets, 4];
    case TypeId.LargeUtf8:
    case TypeId.LargeBinary:
      return [Layout.Offsets, 8];
    case TypeId.Utf8View:
    case TypeId.BinaryView:
      return [Layout.Views, 16];
    case TypeId.FixedSizeBinary:
      return [Layout.Fixed, type.byteWidth ?? type.stride ?? 0];
    case TypeId.Float:
      return [Layout.Float, width];
    case TypeId.Dictionary:
    case TypeId.Int:
    case TypeId.Time:
      return [classTag(values).includes('Uint') ? Layout.Unsigned : Layout.Signed, width];
    case TypeId.Decimal:
      return [Layout.Signed, (type.bitWidth ?? 128) / 8];
    // Up to version 15, apache-arrow holds these 64-bit integers as pairs in an Int32Array.
    case TypeId.Date:
      return [Layout.Signed, type.unit === DAYS ? 4 : 8];
    case TypeId.Timestamp:
    case TypeId.Duration:
      return [Layout.Signed, 8];
    default:
      throw unsortable(`of ${nameOf(type)}`);
  }
}

export function readChunk(given: GivenChunk): Chunk {
  const { type, length } = given;
  const [layout, width] = layoutOf(given);
  const [firstBit, bitmap, offsets, viewed] = (
    isApacheChunk(given)
      ? [given.offset, given.nullBitmap, given.valueOffsets, given.variadicBuffers]
      : [0, given.validity, given.offsets, given.data]
  ) as [number, Uint8Array | null | undefined, Int32Array | undefined, Uint8Array[] | undefined];
  const values = bytesOf(given.values);
  const bitmapSize = Math.ceil((firstBit + length) / 8);
  const hasOffsets = layout === Layout.Offsets;
  if (values.length < length * width && !hasOffsets && !type.dictionary)
    throw unsortable('whose buffer is shorter than its length');
  return {
    layout,
    width,
    length,
    firstBit,
    // An offset or an index of all ones is refused, unless its row is null.
    values:
      layout === Layout.Bits
        ? padded(values, bitmapSize, 0)
        : padded(hasOffsets ? bytesOf(offsets) : values, (length + +hasOffsets) * width, 0xff),
    validity: given.nullCount !== 0 && bitmap?.length ? padded(bitmap, bitmapSize, 0) : undefined,
    buffers: hasOffsets ? [values] : layout === Layout.Views ? (viewed ?? []) : [],
    isUtf8: layout >= Layout.Fixed && !isBinary(type),
  };
}

/** The chunks that have rows. */
export function chunksOf(vector: ArrowVector): GivenChunk[] {
  if (!vector.data.every(isChunk))
    throw unsortable('from a library other than apache-arrow and Flechette');
  const chunks = (vector.data as GivenChunk[]).filter(({ length }) => length > 0);
  // apache-arrow lets `concat` join any chunks, but stored integers of two units do not compare.
  const types = chunks
    .map(({ type }) => valueTypeOf(type))
    .filter(({ typeId }) => typeId !== TypeId.Null);
  if (types.some(({ unit, scale }) => unit !== types[0].unit || scale !== types[0].scale))
    throw unsortable('whose chunks differ in unit or scale');
  return chunks;
}
