import type { NumericArray } from '../engine/bridge/key.js';
import { codedError } from '../engine/common/errors.js';
import { isObject } from '../engine/common/values.js';
import { decodeUtf8 } from './decode-utf8.js';
import type { ArrowVector } from './types.js';

/** The Type enum of apache-arrow. */
const enum TypeId {
  Dictionary = -1,
  Null = 1,
  Int = 2,
  Float = 3,
  Utf8 = 5,
  Bool = 6,
  Date = 8,
  Time = 9,
  Timestamp = 10,
  Duration = 18,
  LargeUtf8 = 20,
}

const HALF_PRECISION = 0;

/** Slicing moves `values` and `valueOffsets`, but leaves bitmaps in place and counts `offset` bits. */
interface Chunk {
  readonly type: { readonly typeId: TypeId; readonly precision?: number; toString(): string };
  readonly length: number;
  readonly offset: number;
  readonly nullCount: number;
  readonly nullBitmap: Uint8Array;
  readonly values: NumericArray;
  readonly valueOffsets: Int32Array | BigInt64Array;
  readonly dictionary: ArrowVector;
}

/** Numbers in a typed array, with NaN for null; anything else in an array. */
type Values = NumericArray | unknown[];

export function isArrowVector(value: unknown): value is ArrowVector {
  return (
    isObject(value) &&
    isObject(value.type) &&
    typeof value.type.typeId === 'number' &&
    Array.isArray(value.data)
  );
}

function bitAt(bitmap: Uint8Array, index: number): boolean {
  return (bitmap[index >> 3] & (1 << (index & 7))) !== 0;
}

function fromHalf(bits: number): number {
  const exponent = (bits >> 10) & 0x1f;
  const fraction = (bits & 0x3ff) / 0x400;
  const sign = bits & 0x8000 ? -1 : 1;
  if (exponent === 0x1f) return fraction === 0 ? sign * Infinity : NaN;
  return sign * (exponent === 0 ? fraction * 2 ** -14 : (1 + fraction) * 2 ** (exponent - 15));
}

function build(length: number, valueAt: (index: number) => unknown): unknown[] {
  const values = new Array<unknown>(length);
  for (let i = 0; i < length; i++) values[i] = valueAt(i);
  return values;
}

/** Null slots hold arbitrary values here. */
function readSlots(chunk: Chunk, dictionaries: Map<ArrowVector, Values>): Values {
  const { type, length, values } = chunk;
  switch (type.typeId) {
    case TypeId.Null:
      return build(length, () => null);
    case TypeId.Bool:
      return build(length, (i) => bitAt(values as Uint8Array, chunk.offset + i));
    case TypeId.Utf8:
    case TypeId.LargeUtf8:
      return decodeUtf8(values as Uint8Array, chunk.valueOffsets, length);
    case TypeId.Dictionary: {
      const entries = dictionaries.get(chunk.dictionary) ?? readArrowVector(chunk.dictionary);
      dictionaries.set(chunk.dictionary, entries);
      return build(length, (i) => entries[Number(values[i])]);
    }
    case TypeId.Float:
      if (type.precision !== HALF_PRECISION) return values.subarray(0, length);
      return Float32Array.from(values.subarray(0, length) as Uint16Array, fromHalf);
    case TypeId.Int:
    case TypeId.Date:
    case TypeId.Time:
    case TypeId.Timestamp:
    case TypeId.Duration:
      // A column has one unit, so the stored integers are in the order of what they stand for.
      return values.subarray(0, length);
    default:
      throw codedError(
        TypeError,
        'INVALID_INPUT',
        `An Arrow vector of ${String(type)} cannot be sorted; supported are numbers, booleans, dates, times, Utf8, and dictionaries of those`,
      );
  }
}

function readChunk(chunk: Chunk, dictionaries: Map<ArrowVector, Values>): Values {
  const slots = readSlots(chunk, dictionaries);
  if (chunk.type.typeId === TypeId.Null || chunk.nullCount === 0) return slots;
  const isValid = (i: number): boolean => bitAt(chunk.nullBitmap, chunk.offset + i);
  if (Array.isArray(slots) || typeof slots[0] === 'bigint') {
    return build(chunk.length, (i) => (isValid(i) ? slots[i] : null));
  }
  const numbers = new Float64Array(slots as Float64Array);
  for (let i = 0; i < numbers.length; i++) if (!isValid(i)) numbers[i] = NaN;
  return numbers;
}

function concatenate(parts: readonly Values[], length: number): Values {
  if (parts.some((part) => Array.isArray(part))) {
    const values: unknown[] = [];
    for (const part of parts) for (const value of part) values.push(value);
    return values;
  }
  const Whole =
    typeof parts[0][0] === 'bigint'
      ? (parts[0].constructor as Float64ArrayConstructor)
      : Float64Array;
  const whole = new Whole(length);
  let at = 0;
  for (const part of parts) {
    whole.set(part as Float64Array, at);
    at += part.length;
  }
  return whole;
}

/** Reads a vector from its buffers, which it may share but never changes. */
export function readArrowVector(vector: ArrowVector): Values {
  const dictionaries = new Map<ArrowVector, Values>();
  const chunks = (vector.data as readonly Chunk[]).filter((chunk) => chunk.length > 0);
  const parts = chunks.map((chunk) => readChunk(chunk, dictionaries));
  return parts.length > 1 ? concatenate(parts, vector.length) : (parts.at(0) ?? []);
}
