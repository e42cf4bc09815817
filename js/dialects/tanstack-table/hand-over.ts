// The table itself might never call an accessor or a `valueOf` that throws here, so it gets its turn.

import { decline, warnOfSubstitute } from '../../engine/plan/decline.js';

export const SUBSTITUTE = "the table's own sorting";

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
