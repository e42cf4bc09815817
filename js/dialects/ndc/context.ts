import { invalidOption } from '../../engine/common/options.js';
import { type Fields, isRecord } from '../../engine/common/values.js';
import { cached } from './cached.js';
import type { Matches } from './like/compile-pattern.js';
import type { Shape } from './schema/shape.js';
import type { ResolveColumn } from './types.js';

export type Rows = readonly unknown[];

/** The way from a row to others, and what the schema says of those. */
export interface Route {
  readonly follow: (row: unknown) => Rows;
  readonly shape: Shape;
}

/** The rows of a collection by the identity of their join columns. */
export type JoinIndex = (identity: unknown) => Rows;

/** One call's options, and the work that its elements share. Nothing outlives the call. */
export interface Context {
  readonly collections: Fields;
  readonly relationships: Fields;
  readonly variables: Fields;
  readonly resolveColumn: ResolveColumn | undefined;
  readonly schema: Fields | undefined;
  readonly backtracking: boolean;
  /** The patterns of `like`, compiled or refused. */
  readonly patterns: Map<string, Matches | string>;
  /** What collection functions returned, by the identity of their name and arguments. */
  readonly fetched: Map<unknown, Rows>;
  /** By the identity of the join columns' paths, then by collection. */
  readonly indexes: Map<unknown, Map<Rows, JoinIndex>>;
}

export function createContext(options: Fields): Context {
  const table = (name: string): Fields => {
    const value = options[name] ?? {};
    if (!isRecord(value)) throw invalidOption(name, 'an object', value);
    return value;
  };
  const { resolveColumn, backtracking = true } = options;
  if (typeof backtracking !== 'boolean')
    throw invalidOption('backtracking', 'a boolean', backtracking);
  if (resolveColumn !== undefined && typeof resolveColumn !== 'function') {
    throw invalidOption('resolveColumn', 'a function', resolveColumn);
  }
  const hasSchema = (options.schema ?? undefined) !== undefined;
  if (hasSchema && typeof options.collection !== 'string')
    throw invalidOption(
      'collection',
      `the name of the rows' collection in the schema`,
      options.collection,
    );
  if (!hasSchema && (options.collection ?? undefined) !== undefined)
    throw invalidOption(
      'schema',
      `the connector's SchemaResponse, since collection is given`,
      options.schema,
    );
  return {
    schema: hasSchema ? table('schema') : undefined,
    collections: table('collections'),
    relationships: table('relationships'),
    variables: table('variables'),
    resolveColumn: resolveColumn as ResolveColumn | undefined,
    backtracking,
    patterns: new Map(),
    fetched: new Map(),
    indexes: new Map(),
  };
}

/** For fewer rows, doing the work again is cheaper than remembering it. */
export const MIN_REMEMBERED_ROWS = 32;

/**
 * Many source rows can join to the same array of rows. Working on it once keeps such a join linear
 * instead of quadratic.
 */
export function oncePerRows<Result>(work: (rows: Rows) => Result): (rows: Rows) => Result {
  const results = new Map<Rows, Result>();
  return (rows) => (rows.length < MIN_REMEMBERED_ROWS ? work(rows) : cached(results, rows, work));
}
