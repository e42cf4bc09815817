// The build compiles this several times; engine/reading/property-sites.ts says why.

import type { Compare } from '../../engine/collation/rank-by-comparator.js';
import type { Fields } from '../../engine/common/values.js';

type Holder = Fields | null | undefined;

/** Compares rows by one property. `otherwise` gets the rows and values if either is undefined. */
export default function fieldComparison(
  name: string,
  compare: Compare<unknown>,
  otherwise: (a: unknown, b: unknown, first: unknown, second: unknown) => number,
): Compare<unknown> {
  return (a, b) => {
    const first = (a as Holder)?.[name];
    const second = (b as Holder)?.[name];
    return first === undefined || second === undefined
      ? otherwise(a, b, first, second)
      : compare(first, second);
  };
}
