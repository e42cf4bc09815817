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
 * Takes one step of a path for a block, as a ReadBlock does. The first step reads from the rows, and
 * each later one from what the step before left in `block.values`.
 *
 * This module is compiled many times over; see property-sites.ts.
 */
export default function readProperty(rows: readonly unknown[], step: Step, block: Block): number {
  const { name, level, readUnusual } = step;
  const { size, doubles, values } = block;
  const holders = level === 0 ? rows : values;
  const first = level === 0 ? block.first : 0;
  const picks = level === 0 ? block.picks : undefined;
  let numbers = step.isLast ? 0 : -1;
  for (let i = 0; i < size; i++) {
    const holder = holders[picks === undefined ? first + i : picks[i]] as Holder;
    const value =
      readUnusual === undefined || holder?.constructor === Object
        ? holder?.[name]
        : readUnusual(holder, name, level);
    if (numbers === i && typeof value === 'number') doubles[numbers++] = value;
    else values[i] = value;
  }
  return numbers;
}
