import type { KeyRules } from '../../engine/bridge/key-rules.js';
import { MissingPlace, NanPlace } from '../../engine/bridge/protocol.js';
import { missingPlaceOf } from '../../engine/collation/nulls.js';
import type { Snapshot } from '../../engine/common/snapshot.js';
import type { EncodedColumn } from '../../engine/plan/column.js';
import { sortByPlan } from '../../engine/plan/sort-by-plan.js';
import { valueReader, valuesOf } from '../../engine/reading/readers.js';
import { copyCollection, inClassOf } from './collection.js';
import type { Flavour } from './flavour.js';
import { type Predicate, readPredicates } from './predicates.js';
import { sortByComparator } from './sort-by-comparator.js';
import type { OrderByComparator } from './types.js';

function rulesOf({ text, nulls }: Flavour, descending: boolean, reverse: boolean): KeyRules {
  if (nulls === undefined)
    return { descending, text, nan: NanPlace.AboveNumbers, missing: MissingPlace.ByRank };
  // `reverse` reads the result backwards, so what must show first is sorted last.
  const showsFirst = missingPlaceOf(nulls, descending !== reverse) === MissingPlace.First;
  const missing = showsFirst === reverse ? MissingPlace.Last : MissingPlace.First;
  return { descending, text, nan: NanPlace.Missing, missing };
}

function columnsOf(
  flavour: Flavour,
  items: Snapshot,
  predicates: readonly Predicate[],
  reverse: boolean,
): EncodedColumn[] {
  return predicates.map(({ get, path, descending }, index) => {
    // Any predicate but a path must run exactly once for each item. A sort reads its first column like
    // that, unless there is nothing to compare or it has to merge the objects of AngularJS.
    const isReadOnce = index === 0 && items.length > 1 && !flavour.isAngularJs;
    const values = path || isReadOnce ? undefined : valuesOf(items, get);
    return {
      valueAt: values ? (row) => values[row] : (row) => get(items.at(row)),
      rules: rulesOf(flavour, descending, reverse),
      encoding: flavour.encoding,
      reader: values
        ? () => valueReader(values)
        : path && (() => flavour.pathReader(items, path, get)),
      ranksMet: 0,
    };
  });
}

/** Undefined for a collation that needs the core, where that cannot start. */
export function orderCollection(
  flavour: Flavour,
  input: ArrayLike<unknown>,
  expression: unknown,
  reverse?: unknown,
  comparator?: unknown,
): unknown[] | undefined {
  const collection = copyCollection(input);
  const { items, length } = collection;
  const predicates = readPredicates(expression, flavour.compile);
  const backwards = Boolean(reverse);
  const sorted =
    typeof comparator === 'function'
      ? sortByComparator(
          flavour,
          collection,
          predicates,
          backwards,
          comparator as OrderByComparator,
        )
      : sortByPlan(
          flavour.routes,
          items,
          columnsOf(flavour, items, predicates, backwards),
          backwards,
        );
  if (sorted === undefined) return undefined;
  if (sorted.length !== length) sorted.length = length;
  return inClassOf(input, sorted);
}
