import { decline, warnOfSubstitute } from '../../engine/plan/decline.js';

export const SUBSTITUTE = "the table's own sorting";

/** For an error from an accessor or a `valueOf`, which the table itself might never have called. */
export function handOver(error: unknown): never {
  warnOfSubstitute(SUBSTITUTE, error);
  return decline();
}

export function cellOf(row: { getValue(columnId: string): unknown }, columnId: string): unknown {
  try {
    return row.getValue(columnId);
  } catch (error) {
    return handOver(error);
  }
}
