import type { Key } from '../../engine/bridge/key.js';
import { keyFor, labelsOf, type Order } from '../order.js';
import type { Chunk } from './chunk.js';

/** For `lengths`. */
export const EVERY_LENGTH = -1;

/**
 * A key whose buffers the core reads. Only the values that need JavaScript come back from there, and
 * `write` takes those from its block.
 */
export interface VectorKey extends Key {
  readonly chunks: readonly Chunk[];
  /** The ASCII text that comes back; see cpp/columns/set_text_aside.h. If any does, so does all other text. */
  readonly lengths: number;
  /** If present, all values but text come back too. It says which of them to write again. */
  readonly isNamed?: ((value: unknown, tuple: number) => boolean) | undefined;
  /** For indices: the rank of each entry of their dictionaries, and last that of null. */
  readonly ranks?: () => Uint32Array;
}

export function isVectorKey(key: Key): key is VectorKey {
  return 'chunks' in key;
}

/** ASCII text can only be a label if it has the length of one. */
function withLengthOf(lengths: number, label: unknown): number {
  return typeof label === 'string' ? lengths | (1 << label.length) : lengths;
}

export function keyOfChunks(chunks: readonly Chunk[], order: Order): VectorKey {
  const labels = labelsOf(order);
  return Object.assign(
    keyFor(() => 0, order, false),
    {
      chunks,
      lengths: [...order.listed, ...order.missing].reduce(
        withLengthOf,
        order.text.rank ? EVERY_LENGTH : 0,
      ),
      isNamed: labels && ((value: unknown) => !Object.is(labels.replace(value), value)),
    },
  );
}
