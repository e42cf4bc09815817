// Comparators of the kind that apps give to orderBy. Each is consistent on any column.

import type { ComparedValue, OrderByComparator } from 'orderby-wasm';

const byOperator = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
const isMissing = ({ value }: ComparedValue): number =>
  Number(value === null || value === undefined);

/** `missingSide` is 1 to have missing values last, and -1 to have them first. */
function comparatorOf(
  compareTexts: (a: string, b: string) => number,
  missingSide = 1,
): OrderByComparator {
  return (a, b) => {
    if (a.type !== b.type)
      return missingSide * (isMissing(a) - isMissing(b)) || byOperator(a.type, b.type);
    if (a.type === 'string') return compareTexts(a.value as string, b.value as string);
    return a.type === 'object' ? 0 : byOperator(a.value as string, b.value as string);
  };
}

const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });

/** By the values of the menu in index.html. */
export const COMPARATORS = {
  none: undefined,
  localeCompare: comparatorOf((a, b) => a.localeCompare(b)),
  collator: comparatorOf((a, b) => collator.compare(a, b)),
  nullsFirst: comparatorOf(byOperator, -1),
};

export type ComparatorName = keyof typeof COMPARATORS;

export const TEXT_COMPARATORS: readonly ComparatorName[] = ['localeCompare', 'collator'];
