import { encodedKey, type Key, type NumericArray } from '../engine/bridge/key.js';
import { sortedIndices } from '../engine/bridge/sort-by-keys.js';
import { codedError, mustBe } from '../engine/common/errors.js';
import { checkLimit, KEYS, ROWS } from '../engine/common/limits.js';
import { readOptions } from '../engine/common/options.js';
import { isArray, isDate, isObject, isRecord } from '../engine/common/values.js';
import { valueReader } from '../engine/reading/readers.js';
import { isArrowVector, readArrowVector } from './arrow.js';
import { bulkOf } from './encoding.js';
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

function readColumn(
  column: unknown,
  index: number,
  settings: Settings,
): Order & { values: ColumnValues } {
  const name = `columns[${index}]`;
  const hasOptions = isRecord(column) && !isColumnValues(column);
  const fields = hasOptions
    ? readOptions(column, ['values', 'direction', 'nulls', 'collation'], name)
    : { values: column };
  const { values } = fields;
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

  const keys = checked.map(({ values: given, encoding, rules }): Key => {
    const values = isArrowVector(given) ? readArrowVector(given) : given;
    const bulk = ArrayBuffer.isView(values) ? bulkOf(values as NumericArray) : undefined;
    return encodedKey(valueReader(values), encoding, rules, { bulk });
  });
  return sortedIndices(rows, keys, settings.page);
}
