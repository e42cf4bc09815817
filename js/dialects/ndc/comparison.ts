import { describe, invalidSpecification } from '../../engine/common/errors.js';
import type { Getter } from '../../engine/reading/readers.js';
import type { Context } from './context.js';
import { comparesText, type Operator, type Test } from './operators.js';
import type { Part } from './part.js';
import {
  commonTo,
  type Representation,
  represented,
  representing,
} from './schema/representations.js';

/** A value of a row, as it stands in JSON, and how the schema says to read it. */
export interface Operand {
  readonly get: Getter;
  readonly representation: Representation | undefined;
  /** The ScalarType that defines its operators and aggregate functions. */
  readonly scalarType: unknown;
}

/** An operator in its place, with its left side. */
export interface Comparison {
  readonly expression: Part;
  readonly operator: Operator;
  readonly left: Operand;
  /** The part that gives the right side. */
  readonly value: Part;
}

/** Against a literal or a variable. */
export function compareWithConstant(
  { expression, operator, left, value }: Comparison,
  given: unknown,
  context: Context,
): (row: unknown) => boolean {
  const representation = comparesText(operator) ? undefined : left.representation;
  const right = representation
    ? represented(given, representation, (item) =>
        invalidSpecification(value.place, representation.needs, item),
      )
    : given;
  const test = operator(right, expression, context);
  if (typeof test === 'string') throw invalidSpecification(value.place, test, given);
  const leftOf = representing(left.get, representation, expression);
  return (row) => test(leftOf(row));
}

/** Against a column. Gives, for a row, the test of each row that may hold the right side. */
export function compareWithColumn(
  { expression, operator, left, value }: Comparison,
  right: Operand,
  context: Context,
): (row: unknown) => Test {
  const common = comparesText(operator)
    ? undefined
    : commonTo(left.representation, right.representation);
  const leftOf = representing(left.get, common, expression);
  const rightOf = representing(right.get, common, value);
  return (row) => {
    const own = leftOf(row);
    return (reached) => {
      const other = rightOf(reached);
      const test = operator(other, expression, context);
      if (typeof test === 'string') throw value.misfit(`needs ${test}, but met ${describe(other)}`);
      return test(own);
    };
  };
}
