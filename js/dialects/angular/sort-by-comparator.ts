import { toPrimitive } from '../../engine/encodings/to-primitive.js';
import type { Collection } from './collection.js';
import type { Predicate } from './predicates.js';
import type { ComparedValue, OrderByComparator } from './types.js';

function compared(result: unknown, index: number, keepsObjectType: boolean): ComparedValue {
  if (result === null) return { value: null, type: 'null', index };
  if (typeof result !== 'object') return { value: result, type: typeof result, index };
  const value = toPrimitive(result);
  return {
    value,
    type: keepsObjectType ? 'object' : value === null ? 'null' : typeof value,
    index,
  };
}

/**
 * A custom comparator leaves the core nothing to decide. It is called with the same pairs in the same
 * order as by the hosts, so even an inconsistent one gives their result.
 */
export function sortByComparator(
  { items, indices }: Collection,
  predicates: readonly Predicate[],
  reverse: boolean,
  compare: OrderByComparator,
  keepsObjectType: boolean,
): unknown[] {
  const overall = reverse ? -1 : 1;
  const signs = predicates.map(({ descending }) => (descending ? -overall : overall));
  const columns = predicates.map(() => new Array<ComparedValue>(items.length));
  const order = new Array<number>(items.length);
  for (let row = 0; row < items.length; row++) {
    order[row] = row;
    for (let key = 0; key < predicates.length; key++) {
      const { get } = predicates[key];
      columns[key][row] = compared(
        get(items.at(row)),
        indices ? indices[row] : row,
        keepsObjectType,
      );
    }
  }

  const [firstColumn] = columns;
  order.sort((a, b) => {
    for (let key = 0; key < columns.length; key++) {
      const result = compare(columns[key][a], columns[key][b]);
      if (result) return result * signs[key];
    }
    const left = firstColumn[a].index;
    const right = firstColumn[b].index;
    const result = compare(
      { value: left, type: 'number', index: left },
      { value: right, type: 'number', index: right },
    );
    return (result || left - right) * overall;
  });
  return order.map((row) => items.at(row));
}
