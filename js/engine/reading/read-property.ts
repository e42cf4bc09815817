import type { Block } from '../bridge/block.js';

/** Reads a name from anything but a plain object, for dialects with their own rules for that. */
export type ReadUnusual = (holder: unknown, name: string, level: number) => unknown;

/** Looks further for a name whose property is undefined. */
export type ReadAbsent = (holder: unknown, name: string) => unknown;

type Holder = Readonly<Record<string, unknown>> | null | undefined;

/**
 * Reads `name` from a block's worth of holders, from `first` on, as a ReadBlock does.
 *
 * This module is compiled many times over; see property-sites.ts.
 */
export default function readProperty(
  holders: readonly unknown[],
  first: number,
  name: string,
  level: number,
  readUnusual: ReadUnusual | undefined,
  readAbsent: ReadAbsent | undefined,
  { size, doubles, values }: Block,
): number {
  // Numbers have a loop of their own, in which V8 need not box them.
  let numbers = 0;
  let next = 0;
  for (; numbers < size; next = ++numbers) {
    const holder = holders[first + numbers] as Holder;
    if (holder === null || holder === undefined) break;
    if (readUnusual !== undefined && holder.constructor !== Object) break;
    const value = holder[name];
    if (typeof value !== 'number') {
      values[next++] = value === undefined ? readAbsent?.(holder, name) : value;
      break;
    }
    doubles[numbers] = value;
  }
  for (; next < size; next++) {
    const holder = holders[first + next] as Holder;
    const value =
      readUnusual === undefined || holder?.constructor === Object
        ? holder?.[name]
        : readUnusual(holder, name, level);
    values[next] = value === undefined ? readAbsent?.(holder, name) : value;
  }
  return numbers;
}
