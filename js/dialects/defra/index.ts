export { type ResolveInfo, sortArgument } from './sort-argument.js';
export { sortDocuments } from './sort-documents.js';
export type { Direction, NestedSort, Sort, SortDocumentsOptions, SortObject } from './types.js';
