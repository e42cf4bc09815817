import type { Collation, Nulls } from '../engine/collation/types.js';
import type { PageOptions } from '../engine/common/page.js';

export type Direction = 'asc' | 'desc';

type Leaf = Date | readonly unknown[] | ((...parameters: never[]) => unknown);

/** The dotted paths of a row type, four levels deep. */
export type Path<Row, Above extends readonly unknown[] = []> = Above['length'] extends 4
  ? never
  : Row extends Leaf
    ? never
    : Row extends object
      ? {
          [Name in keyof Row & string]: Name | `${Name}.${Path<Row[Name], [...Above, Name]>}`;
        }[keyof Row & string]
      : never;

/** Any string, spelled so that editors still offer the known paths. */
type PathString<Row> = Path<Row> | `-${Path<Row>}` | (string & Record<never, never>);

interface OrderOptions {
  /** Where null, undefined, NaN and invalid dates go, whatever the direction. 'last' by default. */
  readonly nulls?: Nulls | undefined;
  /** How strings compare. 'caseless' by default. */
  readonly collation?: Collation | undefined;
}

export interface KeyOptions<Row> extends OrderOptions {
  /** A path, an array of literal segments, or a function. Without it, the item itself. */
  readonly by?:
    PathString<Row> | readonly (string | number)[] | ((row: Row) => unknown) | undefined;
  readonly direction?: Direction | undefined;
  /** Replaces the comparison of this key's present values, which it is given unconverted. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the caller knows their type
  readonly compare?: ((a: any, b: any) => number) | undefined;
}

export type SortKey<Row> = PathString<Row> | ((row: Row) => unknown) | KeyOptions<Row>;

export interface SortOptions extends OrderOptions, PageOptions {}

/** A Vector of `apache-arrow`, or a Column of `@uwdata/flechette`. */
export interface ArrowVector {
  readonly length: number;
  readonly type: { readonly typeId: number };
  readonly data: readonly unknown[];
}

/** An array, a typed array or an Arrow vector. */
export type ColumnValues = ArrayLike<unknown> | ArrowVector;

export interface ColumnOptions extends OrderOptions {
  readonly values: ColumnValues;
  readonly direction?: Direction | undefined;
}

export type Column = ColumnValues | ColumnOptions;
