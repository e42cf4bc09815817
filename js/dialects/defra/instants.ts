import { instantOf } from '../../engine/encodings/instant.js';

/** The columns that order these values by instant, if every one is an instant or null. */
export function instantColumns(values: readonly unknown[]): unknown[][] | undefined {
  const milliseconds: unknown[] = [];
  const finerDigits: string[] = [];
  for (const value of values) {
    const instant =
      value === null || value === undefined ? ([null, ''] as const) : instantOf(value);
    if (!instant) return undefined;
    milliseconds.push(instant[0]);
    finerDigits.push(instant[1]);
  }
  return finerDigits.some(Boolean) ? [milliseconds, finerDigits] : [milliseconds];
}
