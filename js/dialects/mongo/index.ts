export type { MongoCollation } from './collation.js';
export { sortArray, type SortArrayOptions, type SortBy } from './sort-array.js';
