// A value comes in two forms. The written one has its fields in order of priority, and enums by name.
// The coerced one, which resolvers get, has the schema's order and defaults, and enums by value.

import { checkLimit, DEPTH } from '../../../engine/common/limits.js';
import { fieldOf, isArray } from '../../../engine/common/values.js';
import { isDirection, isSortObject } from '../read-plan.js';
import type { EnumValue, InputType, InputValue, ValueNode } from './shapes.js';

/** Stands for a variable in a written value, and gives its sort under the type of its place. */
export type Variable = (type: InputType | undefined) => unknown;

function unwrapped(type: InputType | undefined): InputType | undefined {
  return type?.ofType ? unwrapped(type.ofType) : type;
}

function directionOf({ name, value }: EnumValue, all: readonly EnumValue[]): unknown {
  const isSigned = [1, -1].every((sign) => all.some((other) => other.value === sign));
  const bySign = value === 1 ? 'ASC' : value === -1 ? 'DESC' : name;
  return [name, value].find(isDirection) ?? (isSigned ? bySign : name);
}

function readLeaf(leaf: unknown, type: InputType | undefined, form: keyof EnumValue): unknown {
  const all = type?.getValues?.() ?? [];
  const found = leaf === null ? undefined : all.find((entry) => entry[form] === leaf);
  return found ? directionOf(found, all) : leaf;
}

/** Whatever the order of their fields. GraphQL takes a value for a list of that one value. */
function isSameSort(a: unknown, b: unknown): boolean {
  if (isArray(a) || isArray(b)) {
    const [left, right] = [a, b].map((sort) => (isArray(sort) ? sort : [sort]));
    return left.length === right.length && left.every((item, i) => isSameSort(item, right[i]));
  }
  if (!isSortObject(a) || !isSortObject(b)) return a === b;
  return Object.keys({ ...a, ...b }).every((name) =>
    isSameSort(fieldOf(a, name), fieldOf(b, name)),
  );
}

/** The coerced form decides the meaning. The written one gives the order, if it means the same. */
export function inWrittenOrder(coerced: unknown, written: unknown): unknown {
  return isSameSort(coerced, written) ? written : coerced;
}

/** The written form of a literal. */
export function literalOf(
  node: ValueNode | undefined,
  variableOf?: (name: string) => Variable,
  depth = 1,
): unknown {
  checkLimit(depth, DEPTH);
  if (node === undefined) return undefined;
  const inner = (child: ValueNode): unknown => literalOf(child, variableOf, depth + 1);
  if (node.kind === 'Variable') return variableOf?.(node.name?.value ?? '');
  if (node.fields)
    return Object.fromEntries(node.fields.map(({ name, value }) => [name.value, inner(value)]));
  return node.values?.map(inner) ?? node.value ?? null;
}

export function readDefault(input: InputValue | undefined, depth = 1): unknown {
  if (input?.default) {
    const { literal, value } = input.default;
    return readWritten(literal ? literalOf(literal) : value, input.type, depth);
  }
  if (input?.defaultValue === undefined) return undefined;
  return inWrittenOrder(
    readCoerced(input.defaultValue, input.type, false, depth),
    readWritten(literalOf(input.astNode?.defaultValue), input.type, depth),
  );
}

/** Fields that have only their default follow those that were written. */
export function readWritten(value: unknown, wrapped: InputType | undefined, depth = 1): unknown {
  checkLimit(depth, DEPTH);
  const type = unwrapped(wrapped);
  if (typeof value === 'function') return (value as Variable)(type);
  if (isArray(value)) return value.map((item) => readWritten(item, type, depth + 1));
  if (!isSortObject(value)) return readLeaf(value, type, 'name');

  const fields = type?.getFields?.();
  const entries = Object.keys({ ...value, ...fields }).map((name) => {
    const given = readWritten(fieldOf(value, name), fields?.[name]?.type, depth + 1);
    return [name, given === undefined ? readDefault(fields?.[name], depth + 1) : given] as const;
  });
  return Object.fromEntries(entries.filter(([, sort]) => sort !== undefined));
}

/** Under `hasDefaults`, a field that equals its default is taken as not written, and goes last. */
export function readCoerced(
  value: unknown,
  wrapped: InputType | undefined,
  hasDefaults: boolean,
  depth = 1,
): unknown {
  checkLimit(depth, DEPTH);
  const type = unwrapped(wrapped);
  if (isArray(value)) return value.map((item) => readCoerced(item, type, hasDefaults, depth + 1));
  if (!isSortObject(value) || !type?.getFields) return readLeaf(value, type, 'value');

  const fields = type.getFields();
  const written: [string, unknown][] = [];
  const defaulted: [string, unknown][] = [];
  for (const [name, given] of Object.entries(value)) {
    const sort = readCoerced(given, fields[name]?.type, hasDefaults, depth + 1);
    const usual = hasDefaults ? readDefault(fields[name], depth + 1) : undefined;
    if (isSameSort(sort, usual)) defaulted.push([name, usual]);
    else written.push([name, sort]);
  }
  return Object.fromEntries([...written, ...defaulted]);
}
