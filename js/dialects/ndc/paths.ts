// Paths hold predicates and predicates hold paths, so they compile together.

import { describe, invalidSpecification } from '../../engine/common/errors.js';
import { checkLimit, ROWS } from '../../engine/common/limits.js';
import type { Getter } from '../../engine/reading/readers.js';
import { compileAggregate } from './aggregates.js';
import { compileCollection } from './collections.js';
import { compileColumn } from './columns.js';
import { type Context, oncePerRows, type Rows } from './context.js';
import { compileJoin } from './join.js';
import { ARRAY_CONTAINS, itemsOf, type Operator, readOperator } from './operators.js';
import type { Part } from './part.js';

type Follow = (row: unknown) => Rows;

/** `outer` holds the rows outside each enclosing exists, innermost first. */
type Predicate = (row: unknown, outer: Rows) => boolean;

/** Where an expression stands among the exists around it. */
interface Scopes {
  readonly depth: number;
  /** Notes that something in here reads the row at this depth. */
  readonly noteRead: (depth: number) => void;
}

const NO_OUTER_ROWS: Rows = [];
/** A path's predicate sees neither the row being sorted nor the scopes around the path. */
const OUTERMOST: Scopes = { depth: 0, noteRead: () => undefined };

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

function compileStep(element: Part, rest: Follow | undefined, context: Context): Follow {
  const join = compileJoin(element, context);
  const predicate = element.field('predicate');
  const test = predicate.isAbsent ? undefined : compilePredicate(predicate, OUTERMOST, context);
  if (!test && !rest) return join;
  const goOn = oncePerRows((joined) => {
    const kept = test ? joined.filter((row) => test(row, NO_OUTER_ROWS)) : joined;
    return rest ? followAll(kept, rest) : kept;
  });
  return (row) => goOn(join(row));
}

/** The rows that a path leads to, duplicates included. */
export function compilePath(path: Part, context: Context): Follow {
  const follow = path
    .steps()
    .reduceRight<Follow | undefined>(
      (rest, element) => compileStep(element, rest, context),
      undefined,
    );
  return follow ?? ((row) => [row]);
}

export function compileAggregateTarget(target: Part, context: Context): Getter {
  const follow = compilePath(target.field('path'), context);
  const aggregate = oncePerRows(compileAggregate(target.field('aggregate'), context));
  return (row) => aggregate(follow(row));
}

function compileComparisonTarget(expression: Part, context: Context): Getter {
  const target = expression.field('column');
  if (target.field('type').choice('column', 'aggregate') === 'aggregate')
    return compileAggregateTarget(target, context);
  const path = target.field('path');
  if (path.steps().length > 0)
    throw path.invalid(`absent, since NDC 0.2 compares a related row's column inside an exists`);
  return compileColumn(target, 'name', context).get;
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

function compileComparison(
  expression: Part,
  operator: Operator,
  value: Part,
  scopes: Scopes,
  context: Context,
): Predicate {
  const leftOf = compileComparisonTarget(expression, context);
  const type = value.field('type').choice('scalar', 'variable', 'column');
  if (type !== 'column') {
    const right =
      type === 'scalar'
        ? value.field('value').value
        : value.field('name').lookUpIn(context.variables, 'variables');
    const test = operator(right, expression, context);
    if (typeof test === 'string') throw invalidSpecification(value.place, test, right);
    return (row) => test(leftOf(row));
  }

  const scope = readScope(value.field('scope'), scopes);
  const follow = compilePath(value.field('path'), context);
  const rightOf = compileColumn(value, 'name', context).get;
  return (row, outer) => {
    const left = leftOf(row);
    return follow(scope === 0 ? row : outer[scope - 1]).some((reached) => {
      const right = rightOf(reached);
      const test = operator(right, expression, context);
      if (typeof test === 'string') throw value.misfit(`needs ${test}, but met ${describe(right)}`);
      return test(left);
    });
  };
}

function compileCandidates(source: Part, context: Context): Follow {
  const type = source
    .field('type')
    .choice('related', 'unrelated', 'nested_collection', 'nested_scalar_collection');
  if (type === 'related') return compileJoin(source, context);
  if (type === 'unrelated')
    return compileCollection(source.field('collection'), [source.field('arguments')], context);
  const { get } = compileColumn(source, 'column_name', context);
  if (type === 'nested_collection') return (row) => itemsOf(get(row), source);
  return (row) => itemsOf(get(row), source).map((__value) => ({ __value }));
}

function compileExists(expression: Part, scopes: Scopes, context: Context): Predicate {
  const candidatesOf = compileCandidates(expression.field('in_collection'), context);
  const predicate = expression.field('predicate');
  if (predicate.isAbsent) return (row) => candidatesOf(row).length > 0;

  let outermostRead = Infinity;
  const noteRead = (depth: number): void => {
    outermostRead = Math.min(outermostRead, depth);
    scopes.noteRead(depth);
  };
  const test = compilePredicate(predicate, { depth: scopes.depth + 1, noteRead }, context);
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
      const valueOf = compileComparisonTarget(expression, context);
      return (row) => (valueOf(row) ?? null) === null;
    }
    case 'binary_comparison_operator':
      return compileComparison(
        expression,
        readOperator(expression.field('operator')),
        expression.field('value'),
        scopes,
        context,
      );
    case 'array_comparison': {
      const comparison = expression.field('comparison');
      if (comparison.field('type').choice('contains', 'is_empty') === 'contains') {
        return compileComparison(
          expression,
          ARRAY_CONTAINS,
          comparison.field('value'),
          scopes,
          context,
        );
      }
      const arrayOf = compileComparisonTarget(expression, context);
      return (row) => itemsOf(arrayOf(row), expression).length === 0;
    }
    case 'exists':
      return compileExists(expression, scopes, context);
  }
}
