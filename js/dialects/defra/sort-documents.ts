import { codedError, mustBe } from '../../engine/common/errors.js';
import { type Snapshot, snapshotOf } from '../../engine/common/snapshot.js';
import { type Fields, fieldOf, isArray, isRecord } from '../../engine/common/values.js';
import { pageOfRows } from '../../engine/extras/sort-page.js';
import { keysFor } from './keys.js';
import { type Plan, readPlan } from './read-plan.js';
import type { Sort, SortDocumentsOptions } from './types.js';

/** A shallow copy of the parent, with its nested arrays sorted. */
function withNested(parent: unknown, plan: Plan): unknown {
  if (!isRecord(parent)) return parent;
  let copy: Fields = { ...parent };
  for (const [field, inner] of plan.nested) {
    const value = fieldOf(parent, field);
    if (value !== null && value !== undefined)
      copy = { ...copy, [field]: sortChildren(value, field, inner) };
  }
  return copy;
}

function sortChildren(children: unknown, field: string, plan: Plan): unknown {
  if (isArray(children)) return sortWithNested(snapshotOf(children, field), plan);
  // A single related object has nothing to sort, but may lead on to arrays.
  if (isRecord(children)) return withNested(children, plan);
  throw codedError(
    TypeError,
    'INVALID_INPUT',
    mustBe(`The nested field ${field}`, 'an array or an object', children),
  );
}

function sortWithNested(documents: Snapshot, plan: Plan): unknown[] {
  const sorted = pageOfRows(documents, keysFor(documents, plan), plan.page);
  return plan.nested.length === 0 ? sorted : sorted.map((parent) => withNested(parent, plan));
}

/**
 * DefraDB's `sort` (today `order`) argument. Returns a new array, with the document id as the last
 * tie-breaker.
 *
 * @example
 * sortDocuments(authors, { name: 'DESC' }, { nested: { books: { sort: { title: 'ASC' } } } });
 */
export function sortDocuments<Document>(
  documents: Iterable<Document> | ArrayLike<Document>,
  sort?: Sort,
  options?: SortDocumentsOptions,
): Document[] {
  const plan = readPlan(sort, options);
  return sortWithNested(snapshotOf(documents, 'documents'), plan) as Document[];
}
