// Paths hold predicates and predicates hold paths, so they compile together.

import { checkLimit, ROWS } from '../../engine/common/limits.js';
import { compileAggregate } from './aggregates.js';
import { compileCollection } from './collections.js';
import { compileColumn } from './columns.js';
import {
  compareWithColumn,
  compareWithConstant,
  type Comparison,
  type Operand,
} from './comparison.js';
import { type Context, oncePerRows, type Route, type Rows } from './context.js';
import { compileJoin } from './join.js';
import { ARRAY_CONTAINS, itemsOf, readOperator } from './operators.js';
import type { Part } from './part.js';
import { collectionShape, type Shape, valueRow } from './schema/shape.js';

type Follow = Route['follow'];

/** `outer` holds the rows outside each enclosing exists, innermost first. */
type Predicate = (row: unknown, outer: Rows) => boolean;

/** Where an expression stands among the exists around it. */
interface Scopes {
  readonly depth: number;
  /** Of the row in each scope, innermost first. */
  readonly shapes: readonly Shape[];
  /** Notes that something in here reads the row at this depth. */
  readonly noteRead: (depth: number) => void;
}

const NO_OUTER_ROWS: Rows = [];

function followAll(rows: Rows, follow: Follow): Rows {
  if (rows.length === 1) return follow(rows[0]);
  const reached: unknown[] = [];
  for (const row of rows) {
    const next = follow(row);
    checkLimit(reached.length + next.length, ROWS);
    for (const found of next) reached.push(found);
  }
  return reached;
}

function compileStep(
  element: Part,
  join: Route,
  rest: Follow | undefined,
  context: Context,
): Follow {
  const { follow, shape } = join;
  const predicate = element.field('predicate');
  // A path's predicate sees neither the row being sorted nor the scopes around the path.
  const scopes: Scopes = { depth: 0, shapes: [shape], noteRead: () => undefined };
  const test = predicate.isAbsent ? undefined : compilePredicate(predicate, scopes, context);
  if (!test && !rest) return follow;
  const goOn = oncePerRows((joined) => {
    const kept = test ? joined.filter((row) => test(row, NO_OUTER_ROWS)) : joined;
    return rest ? followAll(kept, rest) : kept;
  });
  return (row) => goOn(follow(row));
}

/** The rows that a path leads to, duplicates included. */
export function compilePath(path: Part, from: Shape, context: Context): Route {
  const steps = path.steps();
  const joins: Route[] = [];
  for (const element of steps)
    joins.push(compileJoin(element, joins.at(-1)?.shape ?? from, context));
  const follow = steps.reduceRight<Follow | undefined>(
    (rest, element, i) => compileStep(element, joins[i], rest, context),
    undefined,
  );
  return { follow: follow ?? ((row) => [row]), shape: joins.at(-1)?.shape ?? from };
}

export function compileAggregateTarget(target: Part, from: Shape, context: Context): Operand {
  const { follow, shape } = compilePath(target.field('path'), from, context);
  const { reduce, ...result } = compileAggregate(target.field('aggregate'), shape, context);
  const aggregate = oncePerRows(reduce);
  return { ...result, get: (row) => aggregate(follow(row)) };
}

function compileComparisonTarget(expression: Part, { shapes }: Scopes, context: Context): Operand {
  const target = expression.field('column');
  if (target.field('type').choice('column', 'aggregate') === 'aggregate')
    return compileAggregateTarget(target, shapes[0], context);
  const path = target.field('path');
  if (path.steps().length > 0)
    throw path.invalid(`absent, since NDC 0.2 compares a related row's column inside an exists`);
  return compileColumn(target, 'name', shapes[0], context);
}

function readScope(scope: Part, scopes: Scopes): number {
  const levels = scope.value ?? 0;
  if (
    typeof levels !== 'number' ||
    !Number.isInteger(levels) ||
    levels < 0 ||
    levels > scopes.depth
  ) {
    throw scope.invalid(`an integer from 0 to ${scopes.depth}, the number of exists around it`);
  }
  scopes.noteRead(scopes.depth - levels);
  return levels;
}

function compileComparison(comparison: Comparison, scopes: Scopes, context: Context): Predicate {
  const { value } = comparison;
  const type = value.field('type').choice('scalar', 'variable', 'column');
  if (type !== 'column') {
    const right =
      type === 'scalar'
        ? value.field('value').value
        : value.field('name').lookUpIn(context.variables, 'variables');
    return compareWithConstant(comparison, right, context);
  }

  const scope = readScope(value.field('scope'), scopes);
  const { follow, shape } = compilePath(value.field('path'), scopes.shapes[scope], context);
  const testFor = compareWithColumn(
    comparison,
    compileColumn(value, 'name', shape, context),
    context,
  );
  return (row, outer) => follow(scope === 0 ? row : outer[scope - 1]).some(testFor(row));
}

function compileCandidates(source: Part, from: Shape, context: Context): Route {
  const type = source
    .field('type')
    .choice('related', 'unrelated', 'nested_collection', 'nested_scalar_collection');
  if (type === 'related') return compileJoin(source, from, context);
  if (type === 'unrelated') {
    const name = source.field('collection');
    const follow = compileCollection(name, [source.field('arguments')], context);
    return { follow, shape: collectionShape(name, context.schema) };
  }
  const { get, shape } = compileColumn(source, 'column_name', from, context);
  const follow: Follow = (row) => itemsOf(get(row), source);
  if (type === 'nested_collection') return { follow, shape };
  return { follow: (row) => follow(row).map((__value) => ({ __value })), shape: valueRow(shape) };
}

function compileExists(expression: Part, scopes: Scopes, context: Context): Predicate {
  const source = expression.field('in_collection');
  const { follow: candidatesOf, shape } = compileCandidates(source, scopes.shapes[0], context);
  const predicate = expression.field('predicate');
  if (predicate.isAbsent) return (row) => candidatesOf(row).length > 0;

  let outermostRead = Infinity;
  const noteRead = (depth: number): void => {
    outermostRead = Math.min(outermostRead, depth);
    scopes.noteRead(depth);
  };
  const within = { depth: scopes.depth + 1, shapes: [shape, ...scopes.shapes], noteRead };
  const test = compilePredicate(predicate, within, context);
  if (outermostRead > scopes.depth) {
    const anyPasses = oncePerRows((candidates) =>
      candidates.some((candidate) => test(candidate, NO_OUTER_ROWS)),
    );
    return (row) => anyPasses(candidatesOf(row));
  }
  return (row, outer) => {
    const inner = [row, ...outer];
    return candidatesOf(row).some((candidate) => test(candidate, inner));
  };
}

function compilePredicate(expression: Part, scopes: Scopes, context: Context): Predicate {
  const type = expression
    .field('type')
    .choice(
      'and',
      'or',
      'not',
      'unary_comparison_operator',
      'binary_comparison_operator',
      'array_comparison',
      'exists',
    );
  switch (type) {
    case 'and':
    case 'or': {
      const terms = expression
        .field('expressions')
        .items(ROWS)
        .map((term) => compilePredicate(term, scopes, context));
      return type === 'and'
        ? (row, outer) => terms.every((term) => term(row, outer))
        : (row, outer) => terms.some((term) => term(row, outer));
    }
    case 'not': {
      const negated = compilePredicate(expression.field('expression'), scopes, context);
      return (row, outer) => !negated(row, outer);
    }
    case 'unary_comparison_operator': {
      expression.field('operator').choice('is_null');
      const valueOf = compileComparisonTarget(expression, scopes, context).get;
      return (row) => (valueOf(row) ?? null) === null;
    }
    case 'binary_comparison_operator': {
      const left = compileComparisonTarget(expression, scopes, context);
      const operator = readOperator(expression.field('operator'), left.scalarType);
      const value = expression.field('value');
      return compileComparison({ expression, operator, left, value }, scopes, context);
    }
    case 'array_comparison': {
      const comparison = expression.field('comparison');
      const left = compileComparisonTarget(expression, scopes, context);
      if (comparison.field('type').choice('contains', 'is_empty') === 'is_empty')
        return (row) => itemsOf(left.get(row), expression).length === 0;
      const value = comparison.field('value');
      return compileComparison(
        { expression, operator: ARRAY_CONTAINS, left, value },
        scopes,
        context,
      );
    }
    case 'exists':
      return compileExists(expression, scopes, context);
  }
}
