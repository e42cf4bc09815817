import type { ReadBlock } from '../../engine/bridge/block.js';
import type { Encoding } from '../../engine/bridge/encoding.js';
import { encodedKey, type Key } from '../../engine/bridge/key.js';
import { MissingPlace, NanPlace, packRules, type TextMode } from '../../engine/bridge/protocol.js';
import { sortedRows } from '../../engine/bridge/sort-by-keys.js';
import { WHOLE } from '../../engine/common/page.js';
import type { Snapshot } from '../../engine/common/snapshot.js';
import { eagerReader, type Getter } from '../../engine/reading/readers.js';
import { copyCollection, inClassOf } from './collection.js';
import { type Accessor, type Predicate, readPredicates } from './predicates.js';
import { sortByComparator } from './sort-by-comparator.js';
import type { OrderByComparator } from './types.js';

/** All that differs between the standalone function and the filter on each host. */
export interface Flavour {
  readonly isAngularJs: boolean;
  readonly compile: (source: string) => Accessor;
  /** Reads what `get` gives, where that is a path of plain names. */
  readonly pathReader: (items: Snapshot, path: readonly string[], get: Getter) => ReadBlock;
  readonly encoding: Encoding;
  readonly text: TextMode;
  readonly missing: MissingPlace;
}

function keysFor(
  items: Snapshot,
  predicates: readonly Predicate[],
  reverse: boolean,
  flavour: Flavour,
): Key[] {
  const { encoding, text } = flavour;
  let { missing } = flavour;
  const nan = missing === MissingPlace.ByRank ? NanPlace.AboveNumbers : NanPlace.Missing;
  // `reverse` reads the result backwards, which must not move pinned missing values.
  if (reverse && missing !== MissingPlace.ByRank) {
    missing = missing === MissingPlace.First ? MissingPlace.Last : MissingPlace.First;
  }
  return predicates.map(({ get, path, descending }, index) =>
    encodedKey(
      path ? flavour.pathReader(items, path, get) : eagerReader(items, get, index),
      encoding,
      packRules({ descending, text, nan, missing }),
    ),
  );
}

export function orderCollection(
  flavour: Flavour,
  input: ArrayLike<unknown>,
  expression: unknown,
  reverse: unknown,
  comparator: unknown,
): unknown[] {
  const collection = copyCollection(input);
  const { items, length } = collection;
  const predicates = readPredicates(expression, flavour.compile);
  const backwards = Boolean(reverse);
  const sorted =
    typeof comparator === 'function'
      ? sortByComparator(
          collection,
          predicates,
          backwards,
          comparator as OrderByComparator,
          flavour.isAngularJs,
        )
      : sortedRows(items, keysFor(items, predicates, backwards, flavour), WHOLE, backwards);
  if (sorted.length !== length) sorted.length = length;
  return inClassOf(input, sorted);
}
