import type { ReadBlock } from '../../engine/bridge/block.js';
import { encodedKey, type Key } from '../../engine/bridge/key.js';
import { codedError, mustBe } from '../../engine/common/errors.js';
import type { Page } from '../../engine/common/page.js';
import { snapshotOf } from '../../engine/common/snapshot.js';
import { unlessDeclined } from '../../engine/plan/decline.js';
import { pageOfIndices, pageOfRows } from '../../engine/extras/sort-page.js';
import { valueReader } from '../../engine/reading/readers.js';
import { BAD_VALUE, numberOf } from './bson-types.js';
import { Candidates } from './candidates.js';
import { checkNames } from './check-names.js';
import { type CollationOption, readCollation } from './collation.js';
import { bsonEncoding, bsonRules } from './encoding.js';
import { plainReaders } from './plain-readers.js';
import { readSortSpecification } from './sort-specification.js';

/** Dotted paths with 1 or -1 each. A Map keeps integer-like names in their order. */
export type SortSpecification = Readonly<Record<string, number>> | ReadonlyMap<string, number>;

export interface SortDocumentsOptions {
  readonly collation?: CollationOption;
  /** How many documents of the full result to leave out. */
  readonly skip?: number | null | undefined;
  /** The most documents to return. As in `find`, 0 is no limit. */
  readonly limit?: number | null | undefined;
}

function readCount(name: string, given: unknown): number {
  const count = numberOf(given ?? 0) ?? NaN;
  if (count >= 0 && Math.floor(count) === count) return count;
  throw codedError(TypeError, BAD_VALUE, mustBe(name, 'a non-negative integer', given));
}

/** A document stands where the first of its candidates does. */
function ownersInOrder(candidates: Candidates, keys: readonly Key[], page: Page): number[] {
  const { owners, mostOfOneOwner } = candidates;
  const order = pageOfIndices(owners.length, keys, { begin: 0, end: page.end * mostOfOneOwner });
  const isPlaced = new Uint8Array(owners.length);
  const placed: number[] = [];
  for (let i = 0; i < order.length; i++) {
    const owner = owners[order[i]];
    if (!isPlaced[owner]) placed.push(owner);
    isPlaced[owner] = 1;
  }
  return placed.slice(page.begin, page.end);
}

/**
 * MongoDB's `find().sort()` and `$sort`. Returns the documents in a new array, with ties in their
 * input order.
 *
 * @example
 * sortDocuments(orders, { 'items.price': -1, _id: 1 }, { limit: 20 });
 */
export function sortDocuments<Document>(
  documents: Iterable<Document> | ArrayLike<Document>,
  sort: SortSpecification,
  options?: SortDocumentsOptions,
): Document[] {
  const fields = readSortSpecification(sort);
  checkNames('options', options ?? {}, ['collation', 'skip', 'limit']);
  const encoding = bsonEncoding(readCollation(options?.collation));
  const begin = readCount('skip', options?.skip);
  const page = { begin, end: begin + (readCount('limit', options?.limit) || Infinity) };

  const rows = snapshotOf(documents, 'documents');
  const paths = fields.map(({ path }) => path);
  const keyOf = (read: ReadBlock, key: number): Key =>
    encodedKey(read, encoding, bsonRules(fields[key].descending));
  const sorted = unlessDeclined(() => pageOfRows(rows, plainReaders(rows, paths).map(keyOf), page));
  if (sorted) return sorted;
  const candidates = new Candidates(rows, paths);
  return rows.pick(ownersInOrder(candidates, candidates.columns.map(valueReader).map(keyOf), page));
}
