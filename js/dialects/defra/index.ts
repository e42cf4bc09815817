export type { ResolveInfo } from './graphql/shapes.js';
export { sortArgument } from './graphql/sort-argument.js';
export { sortDocuments } from './sort-documents.js';
export type { Direction, NestedSort, Sort, SortDocumentsOptions, SortObject } from './types.js';
