// The one way to give up a sort that is under way. Its caller then sorts in another way.

import { describe } from '../common/errors.js';
import type { Fields } from '../common/values.js';
import { warnOnce } from '../common/warn-once.js';

let refusal: Error | undefined;

export function decline(): never {
  // Made once, since taking a stack trace would show in a short sort.
  throw (refusal ??= new Error('The sort has declined'));
}

/** For an error that the `substitute` may not meet. If it does, the app gets it from there. */
export function warnOfSubstitute(substitute: string, error: unknown): void {
  const { message } = Object(error) as Fields;
  warnOnce(
    `${substitute} is used, after this error: ${typeof message === 'string' ? message : describe(error)}`,
  );
}

/** Undefined if `sort` declines. A `substitute` has no limits, so it also takes what the core cannot hold. */
export function unlessDeclined<Result>(
  sort: () => Result,
  substitute?: string,
): Result | undefined {
  try {
    return sort();
  } catch (error) {
    if (refusal !== undefined && error === refusal) return undefined;
    const { code } = Object(error) as Fields;
    if (!substitute || (code !== 'LIMIT_EXCEEDED' && code !== 'OUT_OF_MEMORY')) throw error;
    warnOfSubstitute(substitute, error);
    return undefined;
  }
}
