import { checkLimit, TEXT } from '../../engine/common/limits.js';
import { TypeId } from './arrow-type.js';
import { type Chunk, isValid, valuesAs } from './chunk.js';

/** A view is four 32-bit words: a length, then the bytes themselves or a prefix and their address. */
const VIEW_WORDS = 4;
const MAX_INLINE_BYTES = 12;

/** String `i` lies in `bytes` between `bounds[i]` and the next bound. */
export interface ByteStrings {
  readonly bytes: Uint8Array;
  readonly bounds: Float64Array;
}

function gatherViews(chunk: Chunk): ByteStrings {
  const { length, viewed } = chunk;
  const words = valuesAs(chunk, Int32Array, VIEW_WORDS * length);
  const inline = valuesAs(chunk, Uint8Array, words.byteLength);
  const bounds = new Float64Array(length + 1);
  // The view of a null may hold anything.
  for (let i = 0; i < length; i++)
    bounds[i + 1] = bounds[i] + (isValid(chunk, i) ? words[VIEW_WORDS * i] : 0);
  checkLimit(bounds[length], TEXT);

  const bytes = new Uint8Array(bounds[length]);
  for (let i = 0, at = 0; i < length; i++, at += VIEW_WORDS) {
    const size = bounds[i + 1] - bounds[i];
    const isInline = size <= MAX_INLINE_BYTES;
    const source = isInline ? inline : viewed[words[at + 2]];
    const start = isInline ? 4 * (at + 1) : words[at + 3];
    bytes.set(source.subarray(start, start + size), bounds[i]);
  }
  return { bytes, bounds };
}

/** The contents of a chunk of text or binary, in any of their layouts. */
export function byteStringsOf(chunk: Chunk): ByteStrings {
  const { type, length } = chunk;
  if (type.typeId === TypeId.Utf8View || type.typeId === TypeId.BinaryView)
    return gatherViews(chunk);
  const width = type.byteWidth ?? type.stride ?? 0;
  const bounds =
    type.typeId === TypeId.FixedSizeBinary
      ? Float64Array.from({ length: length + 1 }, (_, i) => i * width)
      : Float64Array.from(chunk.offsets.subarray(0, length + 1) as Int32Array, Number);
  checkLimit(bounds[length] - bounds[0], TEXT);
  return { bytes: chunk.values as Uint8Array, bounds };
}
