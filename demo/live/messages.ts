import type { SortKey } from '../grid/sort-keys.js';

export interface ResortRequest {
  readonly size: number;
  readonly keys: readonly SortKey[];
  readonly filter: string;
  readonly tradesPerFrame: number;
}

/** The milliseconds that one frame takes with no view, as medians of the rounds so far. */
export interface ResortTimes {
  readonly sort: number;
  readonly builtIn: number;
}

export type ResortReport = ResortTimes | { readonly failure: string };
