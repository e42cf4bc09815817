export { orderRows } from './order-rows.js';
export type {
  Aggregate,
  Argument,
  Collection,
  ComparisonTarget,
  ComparisonValue,
  ExistsInCollection,
  Expression,
  OrderBy,
  OrderByElement,
  OrderByTarget,
  OrderRowsOptions,
  PathElement,
  Relationship,
  RelationshipArgument,
  ResolveColumn,
} from './types.js';
