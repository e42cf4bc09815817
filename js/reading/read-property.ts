import type { Block } from '../bridge/block.js';

/** Reads a name from anything but a plain object, for dialects with their own rules for that. */
export type ReadUnusual = (holder: unknown, name: string, level: number) => unknown;

export interface Step {
  readonly name: string;
  /** How many steps of the path come before this one. */
  readonly level: number;
  readonly isLast: boolean;
  readonly readUnusual: ReadUnusual | undefined;
}

type Holder = Readonly<Record<string, unknown>> | null | undefined;

/**
 * Takes one step of a path for a block of holders, as a ReadBlock does. Before the last step every
 * value counts as an "other", so `block.others` lines up as the next step's holders.
 *
 * This module is compiled many times over; see property-sites.ts.
 */
export default function readProperty(
  holders: readonly unknown[],
  picks: Int32Array,
  step: Step,
  block: Block,
): number {
  const { name, level, isLast, readUnusual } = step;
  const { size, doubles, others, otherPlaces } = block;
  let count = 0;
  for (let i = 0; i < size; i++) {
    const holder = holders[picks[i]] as Holder;
    const value =
      readUnusual === undefined || holder?.constructor === Object
        ? holder?.[name]
        : readUnusual(holder, name, level);
    if (typeof value === 'number' && isLast) {
      doubles[i] = value;
    } else {
      others[count] = value;
      otherPlaces[count++] = i;
    }
  }
  return count;
}
