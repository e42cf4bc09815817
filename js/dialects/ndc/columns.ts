import { codedError } from '../../engine/common/errors.js';
import { fieldAt, fieldOf } from '../../engine/common/values.js';
import type { Operand } from './comparison.js';
import type { Context } from './context.js';
import type { Part } from './part.js';
import { type Shape, shapeAt } from './schema/shape.js';

/** The value of a literal or a variable. */
export function constantArgument(argument: Part, context: Context): unknown {
  return argument.field('type').choice('literal', 'variable') === 'literal'
    ? argument.field('value').value
    : argument.field('name').lookUpIn(context.variables, 'variables');
}

export interface Column extends Operand {
  readonly shape: Shape;
  /** The names that lead to it, unless it has arguments. */
  readonly path: readonly string[] | undefined;
}

/** A column with its `arguments` and `field_path`. The request spells its name in three ways. */
export function compileColumn(
  holder: Part,
  nameField: 'name' | 'column' | 'column_name',
  rowShape: Shape,
  context: Context,
): Column {
  const name = holder.field(nameField).string();
  const fieldPath = holder.field('field_path').names();
  const shape = shapeAt(rowShape, [name, ...fieldPath], holder);
  const typed = { shape, representation: shape.representation, scalarType: shape.scalarType };
  const given = holder.field('arguments');
  const entries = given
    .entries()
    .map(([key, argument]) => [key, constantArgument(argument, context)] as const);
  if (entries.length === 0) {
    return {
      ...typed,
      get: (row) => fieldAt(fieldOf(row, name), fieldPath),
      path: [name, ...fieldPath],
    };
  }

  const { resolveColumn } = context;
  if (!resolveColumn) {
    const message = `${given.place} gives the column "${name}" arguments, which needs the option resolveColumn`;
    throw codedError(TypeError, 'INVALID_SPECIFICATION', message);
  }
  const resolved = Object.fromEntries(entries);
  return {
    ...typed,
    get: (row) => fieldAt(resolveColumn(row, name, resolved), fieldPath),
    path: undefined,
  };
}
