import { invalidSpecification } from '../../engine/common/errors.js';
import { checkLimit, DEPTH, KEYS } from '../../engine/common/limits.js';
import { invalidOption, readOptions } from '../../engine/common/options.js';
import { type Page, readPage } from '../../engine/common/page.js';
import { classTag, type Fields, isArray, isRecord } from '../../engine/common/values.js';

export interface SortField {
  readonly path: readonly string[];
  readonly descending: boolean;
}

/** A sort and its options, checked. */
export interface Plan {
  readonly fields: readonly SortField[];
  readonly idField: string | undefined;
  readonly page: Page;
  readonly nested: readonly (readonly [field: string, plan: Plan])[];
}

const OPTION_NAMES = ['idField', 'nested', 'limit', 'offset'];

/** A Map or a Date has no fields of its own, and would pass for an empty sort. */
export function isSortObject(value: unknown): value is Fields {
  return classTag(value) === '[object Object]';
}

export function isDirection(value: unknown): value is string {
  return typeof value === 'string' && /^(?:asc|desc)$/i.test(value);
}

function collectFields(
  sort: unknown,
  place: string,
  path: readonly string[],
  depth: number,
  fields: SortField[],
): void {
  if (sort === null || sort === undefined) return;
  if (!isSortObject(sort))
    throw invalidSpecification(place, 'an object of fields and directions', sort);
  checkLimit(depth, DEPTH);
  for (const [name, value] of Object.entries(sort)) {
    const inner = `${place}.${name}`;
    if (name === '_alias') {
      // An alias is a field of the result like any other.
      collectFields(value, inner, path, depth + 1, fields);
    } else if (isDirection(value)) {
      checkLimit(
        fields.push({ path: [...path, name], descending: value.toLowerCase() === 'desc' }),
        KEYS,
      );
    } else if (value === null || value === undefined || isSortObject(value)) {
      collectFields(value, inner, [...path, name], depth + 1, fields);
    } else {
      throw invalidSpecification(inner, `'ASC', 'DESC' or an object of sub-fields`, value);
    }
  }
}

function readFields(sort: unknown, place: string): SortField[] {
  const fields: SortField[] = [];
  if (isArray(sort)) {
    checkLimit(sort.length, KEYS);
    sort.forEach((entry, index) => {
      collectFields(entry, `${place}[${index}]`, [], 1, fields);
    });
  } else {
    collectFields(sort, place, [], 1, fields);
  }
  return fields;
}

function readLevel(
  sort: unknown,
  options: Fields,
  prefix: string,
  depth: number,
  outerIdField?: string,
): Plan {
  checkLimit(depth, DEPTH);
  const { idField = outerIdField } = options;
  const nested = options.nested ?? {};
  if (idField !== undefined && typeof idField !== 'string')
    throw invalidOption(`${prefix}idField`, 'a string', idField);
  if (!isRecord(nested)) throw invalidOption(`${prefix}nested`, 'an object', nested);
  return {
    fields: readFields(sort, `${prefix}sort`),
    idField,
    page: readPage(options, prefix),
    nested: Object.entries(nested).map(([field, given]) => {
      const place = `${prefix}nested.${field}`;
      const inner = readOptions(given, ['sort', ...OPTION_NAMES], place);
      return [field, readLevel(inner.sort, inner, `${place}.`, depth + 1, idField)];
    }),
  };
}

export function readPlan(sort: unknown, options: unknown): Plan {
  return readLevel(sort, readOptions(options, OPTION_NAMES), '', 1);
}
