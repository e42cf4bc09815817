import type { PageOptions } from '../../engine/common/page.js';

export type Direction = 'ASC' | 'DESC' | 'asc' | 'desc';

/** Fields in order of priority, each with a direction or the fields of a sub-object. */
export interface SortObject {
  readonly [field: string]: Direction | SortObject | null | undefined;
}

export type Sort = SortObject | readonly (SortObject | null | undefined)[] | null | undefined;

export interface SortDocumentsOptions extends PageOptions {
  /** The last tie-breaker. By default, the first of `_docID`, `_key`, `_id` and `id` that a document has. */
  readonly idField?: string | undefined;
  /** How to sort and page the arrays in the named fields. */
  readonly nested?: Readonly<Record<string, NestedSort>> | undefined;
}

export interface NestedSort extends SortDocumentsOptions {
  readonly sort?: Sort;
}
