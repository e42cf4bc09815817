import { encodedKey, type Key } from '../../engine/bridge/key.js';
import { packRules } from '../../engine/bridge/key-rules.js';
import { codedError, describe, invalidSpecification } from '../../engine/common/errors.js';
import { checkLimit, KEYS } from '../../engine/common/limits.js';
import { splitSign } from '../../engine/common/signed.js';
import { type Snapshot, snapshotOf } from '../../engine/common/snapshot.js';
import { type Fields, isIterable, isMap } from '../../engine/common/values.js';
import { expressionCompiler } from '../../engine/expressions/compile.js';
import { eagerReader, type Getter, pathReader } from '../../engine/reading/readers.js';
import { sortedRows } from '../../engine/routes/in-core.js';
import { DART_ENCODING } from './encoding.js';

/** An expression, with an optional `+` or `-` in front, or a function of the item. */
export type Mapper<Item> = string | ((item: Item) => unknown);

interface Term {
  readonly label: string;
  readonly get: Getter;
  readonly path: readonly string[] | undefined;
  readonly descending: boolean;
}

function readMember(holder: unknown, name: string, key: unknown = name): unknown {
  return isMap(holder) ? holder.get(key) : (holder as Fields | null | undefined)?.[name];
}

const compile = /* @__PURE__ */ expressionCompiler((holder, name, indexed, key) => {
  if (indexed && (holder === null || holder === undefined)) {
    throw codedError(TypeError, 'INVALID_INPUT', 'The expression uses [] on null');
  }
  return readMember(holder, name, key);
});

function readTerm(mapper: unknown, index: number): Term {
  const label = `expression[${index}]`;
  if (typeof mapper === 'function')
    return { label, get: mapper as Getter, path: undefined, descending: false };
  if (typeof mapper !== 'string')
    throw invalidSpecification(label, 'a string or a function', mapper);
  const { descending, rest } = splitSign(mapper);
  const { evaluate, path } = compile(rest === '' ? 'this' : rest);
  return { label: describe(mapper), get: evaluate, path, descending };
}

function readTerms(expression: unknown): Term[] {
  if (typeof expression === 'string' || typeof expression === 'function')
    return [readTerm(expression, 0)];
  const terms: Term[] = [];
  if (isIterable(expression)) {
    for (const mapper of expression) checkLimit(terms.push(readTerm(mapper, terms.length)), KEYS);
  }
  return terms;
}

function keyOf(rows: Snapshot, term: Term, index: number, descending: boolean): Key {
  const read = term.path
    ? pathReader(rows, term.path, (holder, name) => readMember(holder, name))
    : eagerReader(rows, term.get, index);
  const rules = packRules({
    descending: term.descending !== descending,
    signedZero: true,
    strict: true,
  });
  return encodedKey(read, DART_ENCODING, rules, {
    incomparable: (row, otherRow) =>
      codedError(
        TypeError,
        'INCOMPARABLE',
        `The items at ${row} and ${otherRow} cannot be compared by ${term.label}: ` +
          'both values must be numbers, strings, dates or objects with compareTo, or one must be null',
      ),
  });
}

/**
 * AngularDart's `orderBy` formatter. Returns a new array, or `items` itself without an expression.
 *
 * @example
 * orderBy(authors, ['lastName', '-born']);
 */
export function orderBy<Item>(
  items: Iterable<Item>,
  expression: Mapper<Item> | readonly [Mapper<Item>, ...Mapper<Item>[]],
  descending?: boolean,
): Item[];
export function orderBy<Item, Items extends Iterable<Item> | null | undefined>(
  items: Items & (Iterable<Item> | null | undefined),
  expression?: Mapper<Item> | Iterable<Mapper<Item>> | null,
  descending?: boolean,
): Item[] | Items;
export function orderBy(items: unknown, expression?: unknown, descending?: unknown): unknown {
  const terms = readTerms(expression);
  if (items === null || items === undefined || terms.length === 0) return items;
  const rows = snapshotOf(items as Iterable<unknown>, 'items');
  return sortedRows(
    rows,
    terms.map((term, index) => keyOf(rows, term, index, Boolean(descending))),
  );
}
