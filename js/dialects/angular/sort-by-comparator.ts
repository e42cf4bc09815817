import { MIN_GUESSED_ROWS } from '../../engine/guessing/rank-by-guess.js';
import { readEach } from '../../engine/reading/readers.js';
import type { Collection } from './collection.js';
import { ComparedColumn } from './compared-column.js';
import type { Flavour } from './flavour.js';
import { orderByGuess } from './order-by-guess.js';
import type { Predicate } from './predicates.js';
import type { OrderByComparator } from './types.js';

/** Asks about the same pairs in the same order as the hosts, so even an inconsistent comparator gives their result. */
function orderAsHosts(
  columns: readonly ComparedColumn[],
  compare: OrderByComparator,
  breakTie: (a: number, b: number) => number,
): number[] {
  const order = new Array<number>(columns[0].values.length);
  for (let row = 0; row < order.length; row++) order[row] = row;
  if (order.length < 2) return order;
  const compared = columns.map((column) => order.map((row) => column.at(row)));
  return order.sort((a, b) => {
    for (let key = 0; key < compared.length; key++) {
      const result = compare(compared[key][a], compared[key][b]);
      if (result) return result * columns[key].sign;
    }
    return breakTie(a, b);
  });
}

/** Functions run row by row, as in the hosts. Paths have a quicker way, which pays for a long list. */
function readColumns(
  flavour: Flavour,
  { items, indices }: Collection,
  predicates: readonly Predicate[],
  overall: number,
): ComparedColumn[] {
  const { length } = items;
  const columns = predicates.map(
    ({ descending }) =>
      new ComparedColumn(length, indices, descending ? -overall : overall, flavour.isAngularJs),
  );
  if (length >= MIN_GUESSED_ROWS && predicates.every(({ path }) => path)) {
    predicates.forEach(({ path = [], get }, key) => {
      const column = columns[key];
      readEach(length, flavour.pathReader(items, path, get), (row, value) =>
        column.set(row, value),
      );
    });
    return columns;
  }
  for (let row = 0; row < length; row++) {
    for (let key = 0; key < predicates.length; key++) {
      const { get } = predicates[key];
      columns[key].set(row, get(items.at(row)));
    }
  }
  return columns;
}

export function sortByComparator(
  flavour: Flavour,
  collection: Collection,
  predicates: readonly Predicate[],
  reverse: boolean,
  compare: OrderByComparator,
  isShort: boolean,
): unknown[] {
  const { items, indices } = collection;
  const overall = reverse ? -1 : 1;
  const columns = readColumns(flavour, collection, predicates, overall);
  const breakTie = (a: number, b: number): number => {
    const left = indices ? indices[a] : a;
    const right = indices ? indices[b] : b;
    const result = compare(
      { value: left, type: 'number', index: left },
      { value: right, type: 'number', index: right },
    );
    return (result || left - right) * overall;
  };
  const isGuessed = !isShort && items.length >= MIN_GUESSED_ROWS;
  const guessed = isGuessed ? orderByGuess(columns, compare, breakTie) : undefined;
  return items.pick(guessed ?? orderAsHosts(columns, compare, breakTie));
}
