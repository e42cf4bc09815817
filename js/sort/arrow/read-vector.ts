import { PLAIN_STRINGS } from '../../engine/bridge/key.js';
import { BINARY } from '../../engine/collation/order-options.js';
import { risingIndices } from '../../engine/common/rising-indices.js';
import type { Order } from '../order.js';
import type { ArrowVector } from '../types.js';
import { type ArrowType, isBinary, TypeId } from './arrow-type.js';
import { type Chunk, chunksOf, type GivenChunk, readChunk } from './chunk.js';
import { isInOrder, warnOfOrder } from './dictionary-order.js';
import { entryPlacer } from './entries.js';
import { rankRows } from './sort-columns.js';
import { storedValue } from './stored-value.js';
import { keyOfChunks, type VectorKey } from './vector-key.js';

function madeChunk(typeId: TypeId, length: number, values?: Uint32Array): GivenChunk {
  return { type: { typeId }, length, values } as GivenChunk;
}

/** Indices go by the ranks of their entries; see cpp/columns/dictionary.h. */
function keyOfIndices(given: readonly GivenChunk[], order: Order, isOrdered: boolean): VectorKey {
  const entries: GivenChunk[] = [];
  const place = entryPlacer(entries);
  let lastDictionary: readonly GivenChunk[] = [];
  const chunks = given.map((chunk): Chunk => {
    const { type, length } = chunk;
    // A plain chunk among the others is its own dictionary.
    const indices = type.dictionary ? chunk : madeChunk(TypeId.Int, length, risingIndices(length));
    const dictionary = type.dictionary ? (lastDictionary = chunksOf(chunk.dictionary)) : [chunk];
    return { ...readChunk(indices), entries: place(dictionary) };
  });
  // A dictionary may grow from chunk to chunk.
  const last = place(lastDictionary);
  const [, entryCount] = place([madeChunk(TypeId.Null, 1)]);
  const keyOfEntries = keyOfGiven(entries, order);
  let known: Uint32Array | undefined;
  const ranks = (): Uint32Array => (known ??= rankRows(entryCount, keyOfEntries));
  if (isOrdered && !isInOrder(ranks(), last, order))
    warnOfOrder(keyOfGiven(lastDictionary, order), last[1] - last[0], order);
  return { chunks, ranks, rules: 0, lengths: 0, strings: PLAIN_STRINGS, write: () => 0 };
}

function keyOfGiven(given: readonly GivenChunk[], order: Order, isOrdered = false): VectorKey {
  return given.some(({ type }) => type.dictionary)
    ? keyOfIndices(given, order, isOrdered)
    : keyOfChunks(given.map(readChunk), order);
}

/** The key points at the vector's buffers, and never changes them. */
export function readVector(vector: ArrowVector, order: Order): VectorKey {
  const type = vector.type as object as ArrowType;
  const chunks = chunksOf(vector);
  if (isBinary(type))
    return keyOfGiven(chunks, { ...order, text: BINARY, listed: [], missing: [] });
  const [listed, missing] = [order.listed, order.missing].map((named) =>
    named.map((value) => storedValue(vector, value)),
  );
  const isOrdered = (type.isOrdered ?? type.ordered) && listed.length === 0;
  return keyOfGiven(chunks, { ...order, listed, missing }, isOrdered);
}
