import { type Key, type NumericArray } from '../engine/bridge/key.js';
import { codedError, describe, mustBe } from '../engine/common/errors.js';
import { checkLimit, KEYS, ROWS } from '../engine/common/limits.js';
import { readOptions } from '../engine/common/options.js';
import { type Fields, isArray, isDate, isObject, isRecord } from '../engine/common/values.js';
import { warnOnce } from '../engine/common/warn-once.js';
import { valueReader } from '../engine/reading/readers.js';
import { readVector } from './arrow/read-vector.js';
import { isArrowTable, isArrowVector, isChunk } from './arrow/recognise.js';
import { sortColumns } from './arrow/sort-columns.js';
import { keyFor, type Order, readOrder, readSettings, type Settings } from './order.js';
import type { Column, ColumnValues, SortOptions } from './types.js';
import { bulkOf } from './values/encoding.js';
import { isConverted } from './values/kinds.js';

const FIELDS = ['values', 'direction', 'nulls', 'collation', 'as', 'missing', 'order'];

function isColumnValues(value: unknown): value is ColumnValues {
  return (
    isObject(value) &&
    typeof value.length === 'number' &&
    Number.isInteger(value.length) &&
    value.length >= 0
  );
}

/** Has a length, but gives its values only through a method, so that all would count as missing. */
function hidesItsValues(value: unknown): boolean {
  return (
    isRecord(value) &&
    isColumnValues(value) &&
    value.length > 0 &&
    value[0] === undefined &&
    (typeof value.get === 'function' || typeof value.at === 'function') &&
    !isArrowVector(value)
  );
}

/** Refuses what is easily taken for a column. */
function checkNotMistaken(value: unknown, name: string): void {
  const mistake = isArrowTable(value)
    ? `a whole Arrow table. Give the columns to sort by: sortIndices([table.getChild('name')])`
    : isChunk(value)
      ? 'one chunk of an Arrow vector. Give the vector: sortIndices([vector]), or sortIndices([makeVector(data)])'
      : hidesItsValues(value)
        ? 'a collection without indices. Give its values: sortIndices([Array.from(column)])'
        : undefined;
  if (mistake) throw codedError(TypeError, 'INVALID_INPUT', `${name} is ${mistake}`);
}

function readColumn(
  column: unknown,
  index: number,
  settings: Settings,
): { values: ColumnValues; order: Order | undefined } {
  const name = `columns[${index}]`;
  checkNotMistaken(column, name);
  const hasOptions = isRecord(column) && !isColumnValues(column);
  const fields = hasOptions ? readOptions(column, FIELDS, name) : { values: column };
  const { values } = fields;
  if (hasOptions) checkNotMistaken(values, `${name}.values`);
  if (!isColumnValues(values)) {
    const message = mustBe(
      hasOptions ? `${name}.values` : name,
      'an array, a typed array or an Arrow vector',
      values,
    );
    throw codedError(TypeError, 'INVALID_INPUT', message);
  }
  checkLimit(values.length, ROWS);
  return { values, order: readOrder(name, fields, settings, FIELDS) };
}

function keyOf(values: ArrayLike<unknown>, order: Order): Key {
  const bulk = ArrayBuffer.isView(values) ? bulkOf(values as NumericArray) : undefined;
  return keyFor(valueReader(values), order, false, bulk);
}

const isPresent = (item: unknown): boolean => item !== null && item !== undefined;

function hasItems(value: Fields): boolean {
  return isArray(value) || ArrayBuffer.isView(value) || 0 in value || isArrowVector(value);
}

/** An array that starts with a value rather than a column is itself the one column. */
function isListOfColumns(columns: unknown): columns is readonly unknown[] {
  const first = isArray(columns) ? columns[0] : undefined;
  if (!isObject(first) || isDate(first)) return false;
  return hasItems(first) || isConverted(first);
}

/** An Arrow table gives null for a column that it lacks. Earlier releases took that, so this only warns. */
function checkNoColumnIsLost(list: unknown): void {
  if (!isArray(list) || isPresent(list[0])) return;
  const next = list.slice(0, KEYS.most).find(isPresent);
  if (list.length !== 1 && !(isObject(next) && (hasItems(next) || isObject(next.values)))) return;
  warnOnce(
    `columns[0] is ${describe(list[0])}, so the list is sorted as one column of values. Check the column's name, or give such values as [{ values }].`,
  );
}

/**
 * Returns the permutation that sorts a table held by column, in the order of `sort`.
 *
 * @example
 * sortIndices([countries, { values: populations, direction: 'desc' }]);
 */
export function sortIndices(
  columns: readonly Column[] | Column,
  options?: SortOptions,
): Uint32Array {
  const settings = readSettings(options);
  checkNoColumnIsLost(columns);
  const list = isListOfColumns(columns) ? columns : [columns];
  checkLimit(list.length, KEYS);
  const checked = Array.from(list, (column, index) => readColumn(column, index, settings));
  const rows = checked[0].values.length;
  checked.forEach(({ values: { length } }, index) => {
    if (length === rows) return;
    const message = `Columns must be of equal length, but columns[0] has ${rows} values and columns[${index}] has ${length}`;
    throw codedError(RangeError, 'INVALID_INPUT', message);
  });

  const keys = checked.flatMap(({ values, order }) =>
    order === undefined
      ? []
      : isArrowVector(values)
        ? readVector(values, order)
        : keyOf(values, order),
  );
  return sortColumns(rows, keys, settings.page);
}
