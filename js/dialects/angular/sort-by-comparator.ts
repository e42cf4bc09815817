import type { Compare } from '../../engine/collation/rank-by-comparator.js';
import { risingList } from '../../engine/common/rising-indices.js';
import type { ComparedColumn } from '../../engine/plan/column.js';
import { unlessDeclined } from '../../engine/plan/decline.js';
import { sortByPlan } from '../../engine/plan/sort-by-plan.js';
import { readEach } from '../../engine/reading/readers.js';
import type { Collection } from './collection.js';
import { ComparedValues } from './compared-values.js';
import type { Flavour } from './flavour.js';
import type { Predicate } from './predicates.js';
import type { OrderByComparator } from './types.js';

/** Asks about the same pairs in the same order as the hosts, so even an inconsistent comparator gives their result. */
function orderAsHosts(
  keys: readonly ComparedValues[],
  compare: OrderByComparator,
  breakTie: Compare<number>,
  reverse: boolean,
): number[] {
  const order = risingList(keys[0].values.length);
  const compared = keys.map((key) => order.map((row) => key.at(row)));
  return order.sort((a, b) => {
    for (let key = 0; key < compared.length; key++) {
      const result = compare(compared[key][a], compared[key][b]);
      if (result) return keys[key].descending ? -result : result;
    }
    return reverse ? -breakTie(a, b) : breakTie(a, b);
  });
}

/** An app's functions run row by row, as in the hosts. */
function readKeys(
  flavour: Flavour,
  { items, indices }: Collection,
  predicates: readonly Predicate[],
  reverse: boolean,
): ComparedValues[] {
  const { length } = items;
  const keys = predicates.map(({ get, path, descending }) => {
    const key = new ComparedValues(length, indices, descending !== reverse, flavour.isAngularJs);
    if (path)
      readEach(length, flavour.pathReader(items, path, get), (row, value) => key.set(row, value));
    return key;
  });
  for (let row = 0; row < length; row++) {
    for (let i = 0; i < keys.length; i++) {
      const { get, path } = predicates[i];
      if (!path) keys[i].set(row, get(items.at(row)));
    }
  }
  return keys;
}

export function sortByComparator(
  flavour: Flavour,
  collection: Collection,
  predicates: readonly Predicate[],
  reverse: boolean,
  compare: OrderByComparator,
): unknown[] {
  const { items, indices } = collection;
  const keys = readKeys(flavour, collection, predicates, reverse);
  // Where all keys tie, the comparator gets the rows' indices.
  const breakTie: Compare<number> = (a, b) => {
    const left = indices ? indices[a] : a;
    const right = indices ? indices[b] : b;
    const result = compare(
      { value: left, type: 'number', index: left },
      { value: right, type: 'number', index: right },
    );
    return result || left - right;
  };
  const columns = keys.map((key): ComparedColumn => ({
    valuesAt: (rows) =>
      rows.length === items.length ? key.values : rows.map((row) => key.values[row]),
    rules: { descending: key.descending, sparesNext: true },
    compare: (a, b) => compare(key.at(a), key.at(b)),
  }));
  columns.push({ rules: { descending: reverse }, compare: breakTie });
  return (
    unlessDeclined(() => sortByPlan(flavour.routes, items, columns), "The engine's own sort") ??
    items.pick(orderAsHosts(keys, compare, breakTie, reverse))
  );
}
