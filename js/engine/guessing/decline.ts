// A guessed sort can find, at any depth, that it is of no use. Its caller then sorts as the host does.

/** A comparator's error that must reach the app, since sorting again would not meet it. */
export class Interruption extends Error {}

let refusal: Error | undefined;

export function decline(): never {
  // Made once, since taking a stack trace would show in a short sort.
  throw (refusal ??= new Error('The order cannot be guessed'));
}

/**
 * Undefined if `sort` declines or fails. The other sort needs neither the core nor the pairs that only
 * a check asks about, so it may well succeed. If the error is the app's own, it will meet that itself.
 */
export function unlessDeclined<Result>(sort: () => Result): Result | undefined {
  try {
    return sort();
  } catch (error) {
    if (error instanceof Interruption) throw error.cause;
    return undefined;
  }
}
