import { encodedKey } from '../../engine/bridge/key.js';
import { codedError, mustBe } from '../../engine/common/errors.js';
import { snapshotOf } from '../../engine/common/snapshot.js';
import { isArray } from '../../engine/common/values.js';
import { pageOfRows } from '../../engine/extras/sort-page.js';
import { BAD_VALUE } from './bson-types.js';
import { checkNames } from './check-names.js';
import { type CollationOption, readCollation } from './collation.js';
import { bsonEncoding, bsonRules } from './encoding.js';
import { pathReadersOf } from './read-path.js';
import { readSortPattern } from './sort-pattern.js';

const NOT_A_DOCUMENT = 2942500;
const UNKNOWN_ARGUMENT = 2942501;
const NO_INPUT = 2942502;
const NO_SORT_BY = 2942503;
const INPUT_NOT_AN_ARRAY = 2942504;

/** 1, -1, or dotted paths with 1 or -1 each. A Map keeps integer-like names in their order. */
export type SortBy = number | Readonly<Record<string, number>> | ReadonlyMap<string, number>;

export interface SortArrayOptions {
  readonly collation?: CollationOption;
  /** Whether `'a.0'` indexes an array, as on the server. By default it does not, as in the manual. */
  readonly positional?: boolean | undefined;
}

/**
 * MongoDB's `$sortArray`. Returns a new array in stable BSON order, or null for nullish input.
 *
 * @example
 * sortArray({ input: team, sortBy: { 'address.city': 1, age: -1 } });
 */
export function sortArray<Item>(
  expression: { readonly input: readonly Item[]; readonly sortBy: SortBy },
  options?: SortArrayOptions,
): Item[];
export function sortArray<Item>(
  expression: { readonly input: readonly Item[] | null | undefined; readonly sortBy: SortBy },
  options?: SortArrayOptions,
): Item[] | null;
export function sortArray(
  expression: { readonly input?: unknown; readonly sortBy?: unknown },
  options?: SortArrayOptions,
): unknown[] | null {
  checkNames(
    'the argument of sortArray',
    expression,
    ['input', 'sortBy'],
    [NOT_A_DOCUMENT, UNKNOWN_ARGUMENT],
  );
  const { input, sortBy } = expression;
  if (!('input' in expression)) throw codedError(TypeError, NO_INPUT, `sortArray requires 'input'`);
  if (sortBy === undefined) throw codedError(TypeError, NO_SORT_BY, `sortArray requires 'sortBy'`);
  const fields = readSortPattern(sortBy);
  checkNames('options', options ?? {}, ['collation', 'positional']);
  const compare = readCollation(options?.collation);
  const positional: unknown = options?.positional;
  if (positional !== undefined && typeof positional !== 'boolean')
    throw codedError(TypeError, BAD_VALUE, mustBe('options.positional', 'a boolean', positional));

  if (input === null || input === undefined) return null;
  if (!isArray(input))
    throw codedError(TypeError, INPUT_NOT_AN_ARRAY, mustBe('input', 'an array', input));
  const rows = snapshotOf(input, 'input');
  const readerOf = pathReadersOf(rows, positional);
  const encoding = bsonEncoding(compare);
  const keys = fields.map(({ path, descending }) =>
    encodedKey(readerOf(path), encoding, bsonRules(descending)),
  );
  return pageOfRows(rows, keys);
}
