import type { NumericArray } from '../../engine/bridge/key.js';
import type { ArrowVector } from '../types.js';
import { nameOf, TypeId, valueTypeOf } from './arrow-type.js';
import { byteStringsOf } from './byte-strings.js';
import { bitAt, type Chunk, isValid, readChunk, unsortable, valuesAs } from './chunk.js';
import { decodeUtf8 } from './decode-utf8.js';
import { unscaledDecimals } from './unscaled-decimals.js';

const HALF_PRECISION = 0;
const DAYS = 0;

/** Numbers in a typed array, with NaN for null; anything else in an array. */
type Values = NumericArray | unknown[];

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

function numbersOf(chunk: Chunk): NumericArray {
  return valuesAs(chunk, chunk.values.constructor as Float64ArrayConstructor, chunk.length);
}

/**
 * Null slots hold arbitrary values here. A column has one unit, so the stored integers of times are
 * in the order of what they stand for.
 */
function readSlots(chunk: Chunk, dictionaries: Map<ArrowVector, Values>): Values {
  const { type, length, values } = chunk;
  switch (type.typeId) {
    case TypeId.Null:
      return build(length, () => null);
    case TypeId.Bool:
      return build(length, (i) => bitAt(chunk, values as Uint8Array, i));
    case TypeId.Utf8:
    case TypeId.LargeUtf8:
    case TypeId.Utf8View:
      return decodeUtf8(byteStringsOf(chunk));
    case TypeId.Binary:
    case TypeId.LargeBinary:
    case TypeId.FixedSizeBinary:
    case TypeId.BinaryView: {
      const { bytes, bounds } = byteStringsOf(chunk);
      return build(length, (i) => bytes.subarray(bounds[i], bounds[i + 1]));
    }
    case TypeId.Dictionary: {
      const entries = dictionaries.get(chunk.dictionary) ?? readVector(chunk.dictionary);
      dictionaries.set(chunk.dictionary, entries);
      return build(length, (i) => entries[Number(values[i])]);
    }
    case TypeId.Float:
      if (type.precision !== HALF_PRECISION) return numbersOf(chunk);
      return Float32Array.from(valuesAs(chunk, Uint16Array, length), fromHalf);
    case TypeId.Int:
    case TypeId.Time:
      return numbersOf(chunk);
    case TypeId.Decimal:
      return unscaledDecimals(chunk);
    // Up to version 15, apache-arrow holds these 64-bit integers as pairs in an Int32Array.
    case TypeId.Date:
      return type.unit === DAYS ? numbersOf(chunk) : valuesAs(chunk, BigInt64Array, length);
    case TypeId.Timestamp:
    case TypeId.Duration:
      return valuesAs(chunk, BigInt64Array, length);
    default:
      throw unsortable(`of ${nameOf(type)}`);
  }
}

function readValues(chunk: Chunk, dictionaries: Map<ArrowVector, Values>): Values {
  const slots = readSlots(chunk, dictionaries);
  if (chunk.validity === undefined) return slots;
  if (Array.isArray(slots) || typeof slots[0] === 'bigint') {
    return build(chunk.length, (i) => (isValid(chunk, i) ? slots[i] : null));
  }
  const numbers = new Float64Array(slots as Float64Array);
  for (let i = 0; i < numbers.length; i++) if (!isValid(chunk, i)) numbers[i] = NaN;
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

/** apache-arrow lets `concat` join any chunks, but stored integers of two units do not compare. */
function checkUnits(chunks: readonly Chunk[]): void {
  const types = chunks
    .map(({ type }) => valueTypeOf(type))
    .filter(({ typeId }) => typeId !== TypeId.Null);
  if (types.some(({ unit, scale }) => unit !== types[0].unit || scale !== types[0].scale))
    throw unsortable('whose chunks differ in unit or scale');
}

/** Reads a vector from its buffers, which it may share but never changes. */
export function readVector(vector: ArrowVector): Values {
  const dictionaries = new Map<ArrowVector, Values>();
  const chunks = vector.data.map(readChunk).filter((chunk) => chunk.length > 0);
  checkUnits(chunks);
  const parts = chunks.map((chunk) => readValues(chunk, dictionaries));
  return parts.length > 1 ? concatenate(parts, vector.length) : (parts.at(0) ?? []);
}
