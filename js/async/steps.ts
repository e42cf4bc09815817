/** Ends the slice, before a step that takes one by itself. */
export const GIVE_WAY = null;

/** Work that stops between short steps, and says there what fraction of it is done. */
export type Steps<Result = void> = Generator<number | typeof GIVE_WAY, Result, undefined>;

/** Runs `steps` as the part of a larger work that lies between two of its fractions. */
export function* between<Result>(from: number, to: number, steps: Steps<Result>): Steps<Result> {
  let step = steps.next();
  for (; !step.done; step = steps.next())
    yield step.value === GIVE_WAY ? GIVE_WAY : from + (to - from) * step.value;
  return step.value;
}

/** Runs works one after another, as equal parts of one. */
export function* inTurn<Result>(works: readonly Steps<Result>[]): Steps<Result[]> {
  const results: Result[] = [];
  for (const [i, work] of works.entries())
    results.push(yield* between(i / works.length, (i + 1) / works.length, work));
  return results;
}
