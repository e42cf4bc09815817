import { describe } from '../../engine/common/errors.js';
import { compileColumn } from './columns.js';
import { compareScalars, isNumeric } from './compare-scalars.js';
import type { Context, Rows } from './context.js';
import { jsonIdentity } from './json-identity.js';
import type { Part } from './part.js';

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

function extreme(values: readonly unknown[], sign: number, part: Part): unknown {
  let best: unknown = values.at(0) ?? null;
  for (const value of values) if (sign * compareScalars(value, best, part) > 0) best = value;
  return best;
}

function compileReducer(aggregate: Part): (values: readonly unknown[]) => unknown {
  if (aggregate.field('type').value === 'column_count') {
    return aggregate.field('distinct').choice(true, false)
      ? (values) => new Set(values.map(jsonIdentity)).size
      : (values) => values.length;
  }
  switch (aggregate.field('function').choice('min', 'max', 'sum', 'avg')) {
    case 'min':
      return (values) => extreme(values, -1, aggregate);
    case 'max':
      return (values) => extreme(values, 1, aggregate);
    case 'sum':
      return (values) => sum(values, aggregate);
    case 'avg':
      return (values) =>
        values.length === 0 ? null : Number(sum(values, aggregate)) / values.length;
  }
}

/** As in SQL, an aggregate of a column skips its nulls. */
export function compileAggregate(aggregate: Part, context: Context): (rows: Rows) => unknown {
  const type = aggregate.field('type').choice('star_count', 'column_count', 'single_column');
  if (type === 'star_count') return (rows) => rows.length;
  const { get } = compileColumn(aggregate, 'column', context);
  const reduce = compileReducer(aggregate);
  return (rows) => {
    const values: unknown[] = [];
    for (const row of rows) {
      const value = get(row);
      if (value !== null && value !== undefined) values.push(value);
    }
    return reduce(values);
  };
}
