import type { SortOptions } from '../sort/types.js';

/** All that is read of an AbortSignal. Naming that type would need the DOM's declarations, or Node's. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
}

export interface SortAsyncOptions extends SortOptions {
  /** An AbortSignal. Aborting ends the sort, which rejects with the signal's reason. */
  readonly signal?: Signal | null | undefined;
  /** Called after each slice with the share of the work that is done, and at the end with 1. */
  readonly onProgress?: ((fraction: number) => void) | null | undefined;
}
