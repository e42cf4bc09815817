import { codedError } from './errors.js';

export interface Limit {
  readonly most: number;
  readonly unit: string;
}

/** The most that keeps a sort of several numeric keys inside 4 GiB of WebAssembly memory. */
export const ROWS: Limit = { most: 100_000_000, unit: 'rows' };
export const KEYS: Limit = { most: 1000, unit: 'keys' };
/** A key's text is one allocation, which must stay under 2 GiB. */
export const TEXT: Limit = { most: 1_000_000_000, unit: 'characters of text in one key' };
/** Above MongoDB's own 200, and far below what overflows a JavaScript stack. */
export const DEPTH: Limit = { most: 256, unit: 'levels of nesting' };
export const EXPRESSION_LENGTH: Limit = { most: 10_000, unit: 'characters in an expression' };

export function checkLimit(amount: number, limit: Limit): void {
  if (amount > limit.most) {
    throw codedError(
      RangeError,
      'LIMIT_EXCEEDED',
      `The limit of ${limit.most} ${limit.unit} is exceeded`,
    );
  }
}
