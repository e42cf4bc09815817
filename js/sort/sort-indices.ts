import { encodedKey, type Key, type NumericArray, valueKey } from '../engine/bridge/key.js';
import { sortedIndices } from '../engine/bridge/sort-by-keys.js';
import { codedError, mustBe } from '../engine/common/errors.js';
import { checkLimit, KEYS, ROWS } from '../engine/common/limits.js';
import { readOptions } from '../engine/common/options.js';
import { isArray, isDate, isObject, isRecord } from '../engine/common/values.js';
import { valueReader } from '../engine/reading/readers.js';
import { holdsBytes } from './arrow/arrow-type.js';
import { isArrowTable, isArrowVector, isChunk } from './arrow/chunk.js';
import { readVector } from './arrow/read-vector.js';
import { bulkOf, putBytes } from './encoding.js';
import { type Order, readOrder, readSettings, type Settings } from './order.js';
import type { Column, ColumnValues, SortOptions } from './types.js';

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
): Order & { values: ColumnValues } {
  const name = `columns[${index}]`;
  checkNotMistaken(column, name);
  const hasOptions = isRecord(column) && !isColumnValues(column);
  const fields = hasOptions
    ? readOptions(column, ['values', 'direction', 'nulls', 'collation'], name)
    : { values: column };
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
  return { values, ...readOrder(name, fields, settings) };
}

function keyOf({ values: given, encoding, rules }: Order & { values: ColumnValues }): Key {
  const isArrow = isArrowVector(given);
  const values = isArrow ? readVector(given) : given;
  const read = valueReader(values);
  if (isArrow && holdsBytes(given)) return valueKey(read, putBytes, rules);
  const bulk = ArrayBuffer.isView(values) ? bulkOf(values as NumericArray) : undefined;
  return encodedKey(read, encoding, rules, { bulk });
}

/** An array that starts with a value rather than a column is itself the one column. */
function isListOfColumns(columns: unknown): columns is readonly unknown[] {
  return isArray(columns) && isObject(columns[0]) && !isDate(columns[0]);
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
  const list = isListOfColumns(columns) ? columns : [columns];
  checkLimit(list.length, KEYS);
  const checked = Array.from(list, (column, index) => readColumn(column, index, settings));
  const rows = checked[0].values.length;
  checked.forEach(({ values: { length } }, index) => {
    if (length === rows) return;
    const message = `Columns must be of equal length, but columns[0] has ${rows} values and columns[${index}] has ${length}`;
    throw codedError(RangeError, 'INVALID_INPUT', message);
  });

  return sortedIndices(rows, checked.map(keyOf), settings.page);
}
