import { PlainColumn } from '../../engine/plain/plain-column.js';
import type { PlainKey } from '../../engine/plain/sort-plainly.js';
import { operandEncoding } from '../../engine/relational/operand.js';
import { type BuiltIn, comparesText, putUndefined, rulesOf } from './column-key.js';
import type { ReadyColumn } from './sorted-column.js';

/** The order of `columnKey`, without the core. The table's functions for text are consistent, so they serve. */
export function plainKey<Row>(
  rows: readonly Row[],
  column: ReadyColumn<Row>,
  builtIn: BuiltIn,
): PlainKey {
  const { id, valueAt, sortFn, descending, sortUndefined } = column;
  if (!comparesText(builtIn))
    return new PlainColumn(
      rows.length,
      valueAt,
      operandEncoding(putUndefined(column)),
      rulesOf(column),
    );

  const sign = descending ? -1 : 1;
  const pinned = sortUndefined === 'first' ? -1 : 1;
  const undefinedSign = typeof sortUndefined === 'number' ? sortUndefined * sign : pinned;
  return {
    compare(a, b) {
      const isLeftApart = Boolean(sortUndefined) && valueAt(a) === undefined;
      const isRightApart = Boolean(sortUndefined) && valueAt(b) === undefined;
      if (!isLeftApart && !isRightApart) return sign * sortFn(rows[a], rows[b], id);
      return isLeftApart === isRightApart ? 0 : isLeftApart ? undefinedSign : -undefinedSign;
    },
  };
}
