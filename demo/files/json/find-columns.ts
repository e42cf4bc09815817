import { isRow, type Row, valueAt } from '../../data/table.js';
import { quote } from '../../format.js';
import type { Assumptions } from '../assumptions.js';
import type { DraftColumn } from '../columns/choose-readings.js';
import { firstColumns, uniqueNames } from '../columns/names.js';
import { type ReadingName, READINGS } from '../columns/readings.js';
import type { Scalar } from '../columns/unreadable.js';
import { unwrap, wrapperOf, WRAPPERS } from './extended-json.js';

/** Below this, an object is shown as JSON. */
const MAX_DEPTH = 8;
/** An object that is keyed by id in each row would give a field for every id. */
const MAX_FIELDS = 1000;

interface Field {
  readonly path: readonly string[];
  /** Of its values but null: a `typeof`, 'list', 'records', or the names of Extended JSON's wrappers. */
  readonly kinds: Set<string>;
  readonly blanks: Set<string>;
  readonly children: Map<string, Field>;
}

function fieldAt(path: readonly string[]): Field {
  return { path, kinds: new Set(), blanks: new Set(), children: new Map() };
}

const isBlank = (value: unknown): value is string => typeof value === 'string' && !/\S/.test(value);

function kindOf(value: unknown): string {
  if (Array.isArray(value)) return value.some(isRow) ? 'records' : 'list';
  const wrapper = isRow(value) ? wrapperOf(value) : undefined;
  if (wrapper === undefined) return typeof value;
  const content = (value as Row)[wrapper];
  return unwrap(value) === content ? wrapper : `${wrapper}.converted`;
}

function survey(parent: Field, row: Row): void {
  for (const name in row) {
    let field = parent.children.get(name);
    if (!field) {
      if (parent.children.size === MAX_FIELDS) continue;
      field = fieldAt([...parent.path, name]);
      parent.children.set(name, field);
    }
    const value = row[name];
    if (value === null) continue;
    if (isBlank(value)) field.blanks.add(value);
    const kind = kindOf(value);
    field.kinds.add(kind);
    if (kind === 'object' && field.path.length < MAX_DEPTH) survey(field, value as Row);
  }
}

/** A field of objects gives way to theirs. One that holds other values too stays, and they come last. */
function leavesOf(root: Field): Field[] {
  const leaves: Field[] = [];
  const parents = [root];
  function add(field: Field): void {
    if (field.children.size > 0 && field.kinds.size === 1) field.children.forEach(add);
    else {
      leaves.push(field);
      parents.push(field);
    }
  }
  for (const parent of parents) parent.children.forEach(add);
  return leaves;
}

const isWrapper = (kind: string): boolean => kind.startsWith('$');
const isList = (kind: string): boolean => kind === 'list' || kind === 'records';
const isScalar = (kind: string): boolean =>
  isWrapper(kind) || ['string', 'number', 'bigint'].includes(kind);

/** Undefined where only the text in the cells can tell. */
function readingOf(kinds: readonly string[]): ReadingName | undefined {
  const declared = new Set(kinds.filter(isWrapper).map((kind) => WRAPPERS.get(kind.split('.')[0])));
  if (kinds.includes('bigint')) declared.add('number');
  if (!kinds.every(isScalar)) return declared.size > 0 || kinds.every(isList) ? 'value' : 'plain';
  if (declared.size > 0) return declared.size === 1 ? [...declared][0] : 'value';
  return kinds.includes('string') ? undefined : 'plain';
}

function draftOf(field: Field, name: string, rows: readonly Row[]): DraftColumn {
  const kinds = [...field.kinds];
  const reading = readingOf(kinds);
  const hasOneWrapper = kinds.length === 1 && WRAPPERS.has(kinds[0]);
  const hasText = kinds.some((kind) => kind === 'string' || isWrapper(kind));
  const cells = (): Scalar[] =>
    rows
      .map((row) => unwrap(valueAt(row, field.path)))
      .filter((value): value is Scalar => isScalar(typeof value) && !isBlank(value));
  return {
    name,
    path: hasOneWrapper ? [...field.path, kinds[0]] : field.path,
    isWrapped: !hasOneWrapper && kinds.some(isWrapper),
    hasBigInts: kinds.includes('bigint'),
    blanks: [...field.blanks],
    reading,
    cells: hasText && (!reading || reading === 'plain' || READINGS[reading].as) ? cells : undefined,
  };
}

/** A column for each path that leads to values. */
export function findColumns(rows: readonly Row[], assumptions: Assumptions): DraftColumn[] {
  const root = fieldAt([]);
  for (const row of rows) survey(root, row);
  const fields = firstColumns(leavesOf(root), assumptions);
  const names = uniqueNames(fields.map(({ path }) => path.join('.')));

  return fields.map((field, i) => {
    if (field.kinds.has('object')) {
      assumptions.mention(`The objects in ${quote(names[i])} have no order among themselves.`);
    } else if (field.kinds.has('records')) {
      assumptions.mention(`${quote(names[i])} holds lists of objects, which go by their length.`);
    }
    return draftOf(field, names[i], rows);
  });
}
