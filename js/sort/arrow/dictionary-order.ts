import { describe } from '../../engine/common/errors.js';
import { warnOnce } from '../../engine/common/warn-once.js';
import { valueReader } from '../../engine/reading/readers.js';
import { pageOfIndices } from '../../engine/extras/sort-page.js';
import { keyFor, type Order } from '../order.js';
import type { ArrowVector } from '../types.js';
import { readChunk } from './chunk.js';
import { readVector } from './read-vector.js';

const MAX_QUOTED_ENTRIES = 20;

/** Warns of a dictionary that is marked as ordered, where the column's order is another. */
export function checkDictionaryOrder(vector: ArrowVector, order: Order): void {
  const { isOrdered, ordered } = vector.type as { isOrdered?: boolean; ordered?: boolean };
  if (!(isOrdered ?? ordered) || order.listed.length > 0) return;
  // A dictionary may grow from chunk to chunk.
  const last = vector.data
    .map(readChunk)
    .filter(({ length, type }) => length > 0 && type.dictionary)
    .at(-1);
  const entries = last ? Array.from<unknown>(readVector(last.dictionary)) : [];
  const key = keyFor(valueReader(entries), { ...order, name: undefined, descending: false }, false);
  if (pageOfIndices(entries.length, [key]).every((entry, place) => entry === place)) return;
  const quoted = entries.slice(0, MAX_QUOTED_ENTRIES).map(describe).join(', ');
  warnOnce(
    `${String(order.name)} is an ordered Arrow dictionary, but goes by its values. For its own order, give { values, order: [${quoted}${entries.length > MAX_QUOTED_ENTRIES ? ', ...' : ''}] }.`,
  );
}
