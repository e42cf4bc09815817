import { CASELESS } from '../../engine/collation/order-options.js';
import type { Compare } from '../../engine/collation/rank-by-comparator.js';
import { isPlainDate } from '../../engine/common/values.js';
import { comparePair } from '../../engine/extras/compare-pair.js';
import { type KeyPlan, plannedKey } from '../key-plan.js';
import { labelsOf } from '../order.js';
import type { Spelling } from '../paths/spellings.js';
import { compareTexts } from '../values/own-order.js';

/** For the two collations that are defined by what JavaScript says. */
function textComparison({ order: { text } }: KeyPlan): Compare<string> | undefined {
  if (text === CASELESS) return (a, b) => compareTexts(a.toLowerCase(), b.toLowerCase());
  return text.rank?.compare as Compare<string> | undefined;
}

/** A call of the core takes far longer than `<` does, so it is spared the plainest pairs. */
function sparing(inCore: Compare<unknown>, plan: KeyPlan, descending: boolean): Compare<unknown> {
  const collate = textComparison(plan);
  const [below, above] = descending ? [1, -1] : [-1, 1];
  // The key sees the first two, since its warnings depend on whether it has met a value.
  let hasMetDates = false;
  return (a, b) => {
    if (typeof a === 'number' && typeof b === 'number')
      return a < b ? below : a > b ? above : a === b ? 0 : inCore(a, b);
    if (typeof a === 'string' && typeof b === 'string' && collate) {
      const result = collate(a, b);
      return result < 0 ? below : result > 0 ? above : 0;
    }
    if (!isPlainDate(a) || !isPlainDate(b)) return inCore(a, b);
    const gap = Date.prototype.getTime.call(a) - Date.prototype.getTime.call(b);
    if (hasMetDates && !Number.isNaN(gap)) return gap < 0 ? below : gap > 0 ? above : 0;
    hasMetDates ||= !Number.isNaN(gap);
    return inCore(a, b);
  };
}

/** Gives -1, 0 or 1 for two values of a key. */
export function valueComparison(plan: KeyPlan, spelling: Spelling): Compare<unknown> {
  let first: unknown;
  let second: unknown;
  const key = plannedKey(
    plan,
    ({ values }) => {
      values[0] = first;
      values[1] = second;
      first = second = undefined;
      return 0;
    },
    spelling,
  );
  const inCore: Compare<unknown> = (a, b) => {
    first = a;
    second = b;
    return comparePair(key);
  };
  if (plan.compare) return inCore;

  const compare = sparing(inCore, plan, plan.order.descending ?? spelling.descending);
  const labels = labelsOf(plan.order);
  if (labels === undefined) return compare;
  return (a, b) =>
    labels.replace(a) === a && labels.replace(b) === b ? compare(a, b) : inCore(a, b);
}
