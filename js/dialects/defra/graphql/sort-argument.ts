import { codedError, mustBe } from '../../../engine/common/errors.js';
import { fieldAt, fieldOf, isArray, isRecord } from '../../../engine/common/values.js';
import type { Sort } from '../types.js';
import {
  inWrittenOrder,
  literalOf,
  readCoerced,
  readDefault,
  readWritten,
  type Variable,
} from './read-input.js';
import type { InputValue, ResolveInfo, SelectingNode, VariableNode } from './shapes.js';

function isSortName(name: string): boolean {
  return name === 'sort' || name === 'order';
}

function definitionOf(name: string, scope: SelectingNode | undefined): VariableNode | undefined {
  return scope?.variableDefinitions?.find(({ variable }) => variable.name.value === name);
}

function selects({ selectionSet }: SelectingNode, field: object): boolean {
  return selectionSet?.selections.some((node) => node === field || selects(node, field)) ?? false;
}

/** Version 17 can run these, but keeps their values out of `info`. */
function checkNotOfFragment(name: string, { fragments = {}, fieldNodes }: ResolveInfo): void {
  for (const fragment of Object.values(fragments)) {
    if (definitionOf(name, fragment) && selects(fragment, fieldNodes[0])) {
      const message = `$${name} is a fragment's variable, which sortArgument cannot read. Use a variable of the operation`;
      throw codedError(TypeError, 'INVALID_SPECIFICATION', message);
    }
  }
}

function variableOf(name: string, info: ResolveInfo): Variable {
  // Version 17 wraps the values as { sources, coerced }, and keeps what the client sent.
  const [sources, coerced] = ['sources', 'coerced'].map((part) =>
    fieldOf(info.variableValues, part),
  );
  const isWrapped = isRecord(sources) && isRecord(coerced);
  if (isWrapped) checkNotOfFragment(name, info);
  const value = fieldOf(isWrapped ? coerced : info.variableValues, name);
  const sent = isWrapped ? fieldAt(sources, [name, 'value']) : undefined;
  const written = sent ?? literalOf(definitionOf(name, info.operation)?.defaultValue);
  return (type) => inWrittenOrder(readCoerced(value, type, true), readWritten(written, type));
}

/**
 * The `sort` or `order` argument of the field being resolved, with its fields in the order in which
 * the query wrote them. The `args` that graphql-js passes have them in the schema's order.
 *
 * @example
 * books: (_parent, _args, _context, info) => sortDocuments(books, sortArgument(info))
 */
export function sortArgument(info: ResolveInfo): Sort {
  if (!isArray(fieldOf(info, 'fieldNodes'))) {
    throw codedError(
      TypeError,
      'INVALID_INPUT',
      mustBe('info', `a resolver's GraphQLResolveInfo`, info),
    );
  }
  const declared: readonly InputValue[] =
    info.parentType?.getFields()[info.fieldName ?? '']?.args ?? [];
  for (const { name, value } of info.fieldNodes.at(0)?.arguments ?? []) {
    if (!isSortName(name.value)) continue;
    const written = literalOf(value, (variable) => variableOf(variable, info));
    const sort = readWritten(written, declared.find((input) => input.name === name.value)?.type);
    if (sort !== undefined) return sort as Sort;
  }
  return declared
    .filter(({ name }) => isSortName(name))
    .map((input) => readDefault(input))
    .find((sort) => sort !== undefined) as Sort;
}
