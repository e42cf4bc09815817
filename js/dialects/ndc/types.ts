// The parts of an NDC QueryRequest that ordering uses, under the specification's names.

import type { PageOptions } from '../../engine/common/page.js';

export type Argument =
  | { readonly type: 'variable'; readonly name: string }
  | { readonly type: 'literal'; readonly value: unknown };

export type RelationshipArgument = Argument | { readonly type: 'column'; readonly name: string };

type RelationshipArguments = Readonly<Record<string, RelationshipArgument>>;

interface WithinColumn {
  readonly arguments?: Readonly<Record<string, Argument>> | undefined;
  readonly field_path?: readonly string[] | null | undefined;
}

export interface Relationship {
  readonly column_mapping: Readonly<Record<string, readonly string[]>>;
  readonly relationship_type: 'object' | 'array';
  readonly target_collection: string;
  readonly arguments: RelationshipArguments;
}

interface Traversal {
  readonly field_path?: readonly string[] | null | undefined;
  readonly relationship: string;
  readonly arguments: RelationshipArguments;
}

export interface PathElement extends Traversal {
  readonly predicate?: Expression | null | undefined;
}

export type Aggregate =
  | { readonly type: 'star_count' }
  | (WithinColumn & {
      readonly type: 'column_count';
      readonly column: string;
      readonly distinct: boolean;
    })
  | (WithinColumn & {
      readonly type: 'single_column';
      readonly column: string;
      readonly function: string;
    });

interface ColumnTarget extends WithinColumn {
  readonly type: 'column';
  readonly name: string;
}

interface AggregateTarget {
  readonly type: 'aggregate';
  readonly path: readonly PathElement[];
  readonly aggregate: Aggregate;
}

export type ComparisonTarget = ColumnTarget | AggregateTarget;

export type ComparisonValue =
  | (ColumnTarget & {
      readonly path: readonly PathElement[];
      readonly scope?: number | null | undefined;
    })
  | { readonly type: 'scalar'; readonly value: unknown }
  | { readonly type: 'variable'; readonly name: string };

export type ExistsInCollection =
  | (Traversal & { readonly type: 'related' })
  | {
      readonly type: 'unrelated';
      readonly collection: string;
      readonly arguments: RelationshipArguments;
    }
  | (WithinColumn & {
      readonly type: 'nested_collection' | 'nested_scalar_collection';
      readonly column_name: string;
    });

export type Expression =
  | { readonly type: 'and' | 'or'; readonly expressions: readonly Expression[] }
  | { readonly type: 'not'; readonly expression: Expression }
  | {
      readonly type: 'unary_comparison_operator';
      readonly column: ComparisonTarget;
      readonly operator: 'is_null';
    }
  | {
      readonly type: 'binary_comparison_operator';
      readonly column: ComparisonTarget;
      readonly operator: string;
      readonly value: ComparisonValue;
    }
  | {
      readonly type: 'array_comparison';
      readonly column: ComparisonTarget;
      readonly comparison:
        | { readonly type: 'contains'; readonly value: ComparisonValue }
        | { readonly type: 'is_empty' };
    }
  | {
      readonly type: 'exists';
      readonly in_collection: ExistsInCollection;
      readonly predicate?: Expression | null | undefined;
    };

export type OrderByTarget =
  (ColumnTarget & { readonly path: readonly PathElement[] }) | AggregateTarget;

export interface OrderByElement {
  readonly order_direction: 'asc' | 'desc';
  readonly target: OrderByTarget;
}

export interface OrderBy {
  readonly elements: readonly OrderByElement[];
}

interface Schema {
  readonly scalar_types: object;
  readonly object_types: object;
  readonly collections: readonly object[];
  readonly functions?: readonly object[];
  readonly procedures?: readonly object[];
}

/* eslint-disable @typescript-eslint/no-explicit-any -- only the caller knows its rows and arguments */
export type Collection = readonly unknown[] | ((resolvedArguments: any) => readonly unknown[]);

export type ResolveColumn = (row: any, name: string, resolvedArguments: any) => unknown;

export interface OrderRowsOptions extends PageOptions {
  /** The rows that relationships lead to, by collection name. */
  readonly collections?: Readonly<Record<string, Collection>> | undefined;
  /** The request's `collection_relationships`. */
  readonly relationships?: Readonly<Record<string, Relationship>> | undefined;
  /** One of the request's sets of variables. */
  readonly variables?: Readonly<Record<string, unknown>> | null | undefined;
  /** Gives the value of a column that has arguments. */
  readonly resolveColumn?: ResolveColumn | undefined;
  /** The connector's SchemaResponse. With it, each value is read as its type's representation says. */
  readonly schema?: Schema | undefined;
  /** The name of the rows' collection, which `schema` needs. */
  readonly collection?: string | undefined;
  /** False refuses the `like` patterns that only JavaScript can run, which may take very long. */
  readonly backtracking?: boolean | undefined;
}
