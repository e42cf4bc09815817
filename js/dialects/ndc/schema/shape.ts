import { codedError, describe } from '../../../engine/common/errors.js';
import { ROWS } from '../../../engine/common/limits.js';
import { fieldAt, fieldOf, isRecord } from '../../../engine/common/values.js';
import { Part } from '../part.js';
import { type Representation, representationOf } from './representations.js';

/** What the schema says of a row or a value. An array has the shape of its items. */
export interface Shape {
  readonly representation?: Representation | undefined;
  /** Its ScalarType, unchecked. */
  readonly scalarType?: unknown;
  /** `part` is what names the field, for the error if there is none. */
  readonly field: (name: string, part: Part) => Shape;
}

/** Without a schema, and inside a scalar such as JSON. */
const UNKNOWN: Shape = { field: () => UNKNOWN };

export function shapeAt(shape: Shape, path: readonly string[], part: Part): Shape {
  return path.reduce((holder, name) => holder.field(name, part), shape);
}

/** A row of a function, or of a nested collection of scalars. */
export function valueRow(value: Shape): Shape {
  return { field: (name) => (name === '__value' ? value : UNKNOWN) };
}

/** The ScalarType of a name, if the schema has it. */
export function findScalarType(schema: unknown, name: unknown): unknown {
  return typeof name === 'string' ? fieldAt(schema, ['scalar_types', name]) : undefined;
}

function lacking(part: Part, what: string): Error {
  return codedError(
    TypeError,
    'INVALID_SPECIFICATION',
    `${part.place} names ${what}, which the schema lacks`,
  );
}

function namedShape(name: Part, schema: Part): Shape {
  const scalar = schema.field('scalar_types').field(name.string());
  if (!scalar.isAbsent) {
    const type = fieldOf(scalar.field('representation').value, 'type');
    return { ...UNKNOWN, representation: representationOf(type), scalarType: scalar.value };
  }
  const object = schema.field('object_types').field(name.string());
  if (object.isAbsent) throw lacking(name, `the type ${describe(name.value)}`);
  return {
    field(column, part) {
      const declared = object.field('fields').field(column);
      if (declared.isAbsent) throw lacking(part, `a field ${describe(column)} of ${name.string()}`);
      return typeShape(declared.field('type'), schema);
    },
  };
}

function typeShape(type: Part, schema: Part): Shape {
  const kind = type.field('type').choice('named', 'nullable', 'array', 'predicate');
  if (kind === 'named') return namedShape(type.field('name'), schema);
  if (kind === 'predicate') return UNKNOWN;
  return typeShape(type.field(kind === 'array' ? 'element_type' : 'underlying_type'), schema);
}

/** The shape of a collection's rows, by a SchemaResponse if there is one. */
export function collectionShape(name: Part, given: unknown): Shape {
  if (!isRecord(given)) return UNKNOWN;
  const schema = new Part(given, 'schema');
  const findIn = (list: Part): Part | undefined =>
    list.isAbsent
      ? undefined
      : list.items(ROWS).find((item) => item.field('name').value === name.value);
  const collection = findIn(schema.field('collections'));
  if (collection) return namedShape(collection.field('type'), schema);
  const found = findIn(schema.field('functions'));
  if (found) return valueRow(typeShape(found.field('result_type'), schema));
  throw lacking(name, `the collection ${describe(name.value)}`);
}
