import { codedError, mustBe } from '../../engine/common/errors.js';
import { checkLimit, DEPTH } from '../../engine/common/limits.js';
import { fieldOf, isArray, isRecord } from '../../engine/common/values.js';
import type { Sort } from './types.js';

/** A value in graphql-js's syntax tree. Which fields it has depends on its `kind`. */
interface ValueNode {
  readonly kind: string;
  readonly name?: { readonly value: string };
  readonly value?: unknown;
  readonly values?: readonly ValueNode[];
  readonly fields?: readonly NamedNode[];
}

interface NamedNode {
  readonly name: { readonly value: string };
  readonly value: ValueNode;
}

/** The part of graphql-js's `GraphQLResolveInfo` that is read. */
export interface ResolveInfo {
  readonly fieldNodes: readonly { readonly arguments?: readonly NamedNode[] | undefined }[];
  readonly variableValues: object;
  readonly fieldName?: string;
  readonly parentType?: {
    getFields(): Readonly<
      Record<
        string,
        | { readonly args: readonly { readonly name: string; readonly defaultValue?: unknown }[] }
        | undefined
      >
    >;
  };
}

function isSortName(name: string): boolean {
  return name === 'sort' || name === 'order';
}

function valueOf(node: ValueNode, variables: unknown, depth: number): unknown {
  checkLimit(depth, DEPTH);
  const inner = (child: ValueNode): unknown => valueOf(child, variables, depth + 1);
  if (node.kind === 'Variable') return fieldOf(variables, node.name?.value ?? '');
  if (node.fields)
    return Object.fromEntries(node.fields.map(({ name, value }) => [name.value, inner(value)]));
  return node.values?.map(inner) ?? node.value ?? null;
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
  // graphql-js 17 wraps the values as { sources, coerced }.
  const coerced = fieldOf(info.variableValues, 'coerced');
  const isWrapped = isRecord(coerced) && isRecord(fieldOf(info.variableValues, 'sources'));
  for (const { name, value } of info.fieldNodes.at(0)?.arguments ?? []) {
    const sort = isSortName(name.value)
      ? valueOf(value, isWrapped ? coerced : info.variableValues, 1)
      : undefined;
    if (sort !== undefined) return sort as Sort;
  }
  const declared = info.parentType?.getFields()[info.fieldName ?? '']?.args;
  return declared?.find(({ name, defaultValue }) => isSortName(name) && defaultValue !== undefined)
    ?.defaultValue as Sort;
}
