import { describe } from '../../engine/common/errors.js';
import { fieldAt, isArray } from '../../engine/common/values.js';
import type { Getter } from '../../engine/reading/readers.js';
import { compileColumn } from './columns.js';
import { compareScalars, isNumeric } from './compare-scalars.js';
import type { Operand } from './comparison.js';
import type { Context, Rows } from './context.js';
import { jsonIdentity } from './json-identity.js';
import type { Part } from './part.js';
import { type Exact, exactMean, exactQuotient } from './schema/decimal.js';
import { builtInName, type Vocabulary } from './schema/own-names.js';
import { EXACT, FLOAT, type Representation, representing } from './schema/representations.js';
import { findScalarType, type Shape } from './schema/shape.js';

type FunctionName = 'min' | 'max' | 'sum' | 'avg';

const VOCABULARY: Vocabulary<FunctionName> = {
  field: 'aggregate_functions',
  kinds: { min: 'min', max: 'max', sum: 'sum', avg: 'average' },
};

const COUNT_TYPE_PATH = ['capabilities', 'query', 'aggregates', 'count_scalar_type'];

function sum(values: readonly unknown[], part: Part): number | bigint {
  let total: number | bigint = 0;
  for (const value of values) {
    if (!isNumeric(value)) throw part.misfit(`needs numbers, but met ${describe(value)}`);
    if (typeof total === 'number' && typeof value === 'number') total += value;
    else if (isWhole(total) && isWhole(value)) total = BigInt(total) + BigInt(value);
    else total = Number(total) + Number(value);
  }
  return total;
}

function isWhole(value: number | bigint): boolean {
  return typeof value === 'bigint' || Number.isInteger(value);
}

/** Gives the value as it stands in its row. */
function extreme(values: readonly unknown[], read: Getter, sign: number, part: Part): unknown {
  const meanings = values.map(read);
  let best = 0;
  for (let i = 0; i < values.length; i++)
    if (sign * compareScalars(meanings[i], meanings[best], part) > 0) best = i;
  return values.at(best) ?? null;
}

/** An aggregate, and how the schema says to read its result. */
export interface Reducer extends Omit<Operand, 'get'> {
  readonly reduce: (values: Rows) => unknown;
}

function compileFunction(
  name: FunctionName,
  aggregate: Part,
  representation: Representation | undefined,
  read: Getter,
): Reducer['reduce'] {
  if (name === 'min' || name === 'max')
    return (values) => extreme(values, read, name === 'min' ? -1 : 1, aggregate);
  if (representation === EXACT) {
    const exactly = (values: Rows): Exact[] =>
      values.map((value) => {
        if (isArray(value)) throw aggregate.misfit('needs numbers, but met an array');
        return read(value) as Exact;
      });
    if (name === 'sum') return (values) => exactQuotient(exactly(values), 1);
    return (values) => (values.length === 0 ? null : exactMean(exactly(values)));
  }
  const total = (values: Rows): number | bigint =>
    sum(representation === FLOAT ? values.map(read) : values, aggregate);
  if (name === 'sum') return total;
  return (values) => (values.length === 0 ? null : Number(total(values)) / values.length);
}

/** As in SQL, an aggregate of a column skips its nulls. */
function overColumn(get: Getter, reduceValues: Reducer['reduce']): Reducer['reduce'] {
  return (rows) => {
    const values: unknown[] = [];
    for (const row of rows) {
      const value = get(row);
      if (value !== null && value !== undefined) values.push(value);
    }
    return reduceValues(values);
  };
}

export function compileAggregate(aggregate: Part, rowShape: Shape, context: Context): Reducer {
  const { schema } = context;
  const counting = (reduce: Reducer['reduce']): Reducer => ({
    reduce,
    representation: schema && FLOAT,
    scalarType: findScalarType(schema, fieldAt(schema, COUNT_TYPE_PATH)),
  });
  const type = aggregate.field('type').choice('star_count', 'column_count', 'single_column');
  if (type === 'star_count') return counting((rows) => rows.length);

  const { get, representation, scalarType } = compileColumn(aggregate, 'column', rowShape, context);
  const read = representing((value) => value, representation, aggregate);
  if (type === 'column_count') {
    const count: Reducer['reduce'] = aggregate.field('distinct').choice(true, false)
      ? (values) => new Set(values.map((value) => jsonIdentity(read(value)))).size
      : (values) => values.length;
    return counting(overColumn(get, count));
  }

  const given = aggregate.field('function');
  const name = builtInName(given, scalarType, VOCABULARY);
  const resultType = fieldAt(scalarType, [VOCABULARY.field, given.string(), 'result_type']);
  return {
    reduce: overColumn(get, compileFunction(name, aggregate, representation, read)),
    representation,
    scalarType: findScalarType(schema, resultType) ?? scalarType,
  };
}
