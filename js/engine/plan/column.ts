// How a drop-in describes one key of a sort. Rows are named by their indices.

import type { ReadBlock } from '../bridge/block.js';
import type { ScalarEncoding } from '../bridge/encoding.js';
import type { KeyRules } from '../bridge/key-rules.js';
import { TextEncoding } from '../bridge/protocol.js';
import type { Compare } from '../collation/rank-by-comparator.js';
import type { Snapshot } from '../common/snapshot.js';

/** A column in the order of a dialect's encoding. */
export interface EncodedColumn {
  /** A route asks only for rows that tie under the earlier columns, or nearly all of which do. */
  readonly valueAt: (row: number) => unknown;
  readonly rules: KeyRules;
  readonly encoding: ScalarEncoding;
  /** Makes a quicker way for the core to read the values. */
  readonly reader?: (() => ReadBlock) | undefined;
  /** The same order, ascending, for a sort in JavaScript where `<` would not give it. */
  readonly compare?: Compare<number> | undefined;
  /** Starts at 0. A route sets a bit for each rank that it meets. */
  ranksMet: number;
}

/** A column in the order of an app's function. */
export interface ComparedColumn {
  /** What `compare` is expected to go by in these rows. Without it they are likely to be in order. */
  readonly valuesAt?: (rows: readonly number[]) => readonly unknown[];
  readonly rules: KeyRules;
  readonly encoding?: undefined;
  readonly compare: Compare<number>;
  /** Whether the function is given whole rows, and so may go by more than those values. */
  readonly seesRows?: boolean;
}

export type Column = EncodedColumn | ComparedColumn;

const NUMBERS: ScalarEncoding = {
  numberRank: 0,
  stringRank: 0,
  strings: { encoding: TextEncoding.Units },
  put: (out) => out.none(0),
};

export function numberColumn(valueAt: (row: number) => number): EncodedColumn {
  return {
    valueAt,
    rules: { descending: false, sparesNext: true },
    encoding: NUMBERS,
    ranksMet: 0,
  };
}

/** What every route does: it gives the rows in their stable order, or in the reverse of that. */
export type SortRoute<Kind extends Column = EncodedColumn> = <Row>(
  rows: Snapshot<Row>,
  columns: readonly Kind[],
  backwards: boolean,
) => Row[];
