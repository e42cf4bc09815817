// apache-arrow and Flechette hold the same buffers under different names.

import type { NumericArray } from '../../engine/bridge/key.js';
import { codedError } from '../../engine/common/errors.js';
import { type Fields, isArray, isObject } from '../../engine/common/values.js';
import type { ArrowVector } from '../types.js';
import type { ArrowType } from './arrow-type.js';

/** One piece of a vector. Which buffers it has depends on its type. */
export interface Chunk {
  readonly type: ArrowType;
  readonly length: number;
  /** Slicing moves the other buffers, but leaves bitmaps in place and skips this many bits. */
  readonly firstBit: number;
  /** Absent if there is no null. */
  readonly validity: Uint8Array | undefined;
  readonly values: NumericArray;
  readonly offsets: Int32Array | BigInt64Array;
  /** What the entries of a view type point into. */
  readonly viewed: readonly Uint8Array[];
  readonly dictionary: ArrowVector;
}

export function unsortable(what: string): Error {
  return codedError(TypeError, 'INVALID_INPUT', `An Arrow vector ${what} cannot be sorted`);
}

function hasArrowType(value: unknown): value is Fields {
  return isObject(value) && isObject(value.type) && typeof value.type.typeId === 'number';
}

function isApacheChunk(value: Fields): boolean {
  return typeof value.offset === 'number' && typeof value.stride === 'number';
}

function isFlechetteChunk(value: Fields): boolean {
  return 'validity' in value && 'offsets' in value;
}

export function isChunk(value: unknown): boolean {
  return hasArrowType(value) && (isApacheChunk(value) || isFlechetteChunk(value));
}

export function isArrowVector(value: unknown): value is ArrowVector {
  return hasArrowType(value) && isArray(value.data) && !isChunk(value);
}

/** A Table or a RecordBatch. */
export function isArrowTable(value: unknown): boolean {
  return isObject(value) && isObject(value.schema) && typeof value.getChild === 'function';
}

export function readChunk(given: unknown): Chunk {
  if (!isChunk(given)) throw unsortable('from a library other than apache-arrow and Flechette');
  const chunk = given as Fields;
  const isApache = isApacheChunk(chunk);
  const bitmap = (isApache ? chunk.nullBitmap : chunk.validity) as Uint8Array | null | undefined;
  return {
    type: chunk.type,
    length: chunk.length,
    firstBit: isApache ? chunk.offset : 0,
    validity: chunk.nullCount !== 0 && bitmap?.length ? bitmap : undefined,
    values: chunk.values,
    offsets: isApache ? chunk.valueOffsets : chunk.offsets,
    viewed: isApache ? chunk.variadicBuffers : chunk.data,
    dictionary: chunk.dictionary,
  } as Chunk;
}

export function bitAt({ firstBit }: Chunk, bitmap: Uint8Array, index: number): boolean {
  const bit = firstBit + index;
  return (bitmap[bit >> 3] & (1 << (bit & 7))) !== 0;
}

export function isValid(chunk: Chunk, index: number): boolean {
  return chunk.validity === undefined || bitAt(chunk, chunk.validity, index);
}

interface ViewClass<View> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): View;
}

/** The start of the chunk's values as `count` elements of a class, whichever the library chose. */
export function valuesAs<View>({ values }: Chunk, Class: ViewClass<View>, count: number): View {
  const size = count * Class.BYTES_PER_ELEMENT;
  if (values.byteLength < size) throw unsortable('whose buffer is shorter than its length');
  const { buffer, byteOffset } = values;
  return byteOffset % Class.BYTES_PER_ELEMENT === 0
    ? new Class(buffer, byteOffset, count)
    : new Class(buffer.slice(byteOffset, byteOffset + size), 0, count);
}
