import { fieldAt, fieldOf, isRecord } from '../../engine/common/values.js';
import type { Getter } from '../../engine/reading/readers.js';
import { cached } from './cached.js';
import { compileCollection } from './collections.js';
import type { Context, JoinIndex, Route, Rows } from './context.js';
import { buildJoinIndex } from './join-index.js';
import { jsonIdentity } from './json-identity.js';
import { Part } from './part.js';
import { commonTo, representing } from './schema/representations.js';
import { collectionShape, type Shape, shapeAt } from './schema/shape.js';

const NO_ROWS: Rows = [];

function identityGetter(columns: readonly Getter[]): Getter {
  const [only] = columns;
  if (columns.length === 1) return (row) => jsonIdentity(only(row));
  return (row) => jsonIdentity(columns.map((get) => get(row)));
}

/** The rows that a path element or a `related` exists leads to from a row, before any predicate. */
export function compileJoin(traversal: Part, from: Shape, context: Context): Route {
  const name = traversal.field('relationship');
  const relationship = new Part(
    name.lookUpIn(context.relationships, 'relationships'),
    `relationships.${name.string()}`,
  );
  const fieldPath = traversal.field('field_path').names();
  const argumentSets = [relationship.field('arguments'), traversal.field('arguments')];
  const rowsFor = compileCollection(relationship.field('target_collection'), argumentSets, context);

  const mapping = relationship.field('column_mapping');
  if (mapping.isAbsent) throw mapping.invalid('an object');
  const sourceShape = shapeAt(from, fieldPath, traversal);
  const shape = collectionShape(relationship.field('target_collection'), context.schema);
  const pairs = mapping.entries().map(([column, target]) => {
    if (target.steps().length === 0) throw target.invalid('a path of at least one name');
    const path = target.names();
    const common = commonTo(
      sourceShape.field(column, target).representation,
      shapeAt(shape, path, target).representation,
    );
    return {
      source: representing((row) => fieldOf(row, column), common, target),
      target: representing((row) => fieldAt(row, path), common, target),
      indexedBy: [path, common?.needs],
    };
  });
  const sourceIdentity = identityGetter(pairs.map(({ source }) => source));
  const targetIdentity = identityGetter(pairs.map(({ target }) => target));
  const indexes = cached(
    context.indexes,
    jsonIdentity(pairs.map(({ indexedBy }) => indexedBy)),
    () => new Map<Rows, JoinIndex>(),
  );
  const indexOf = (rows: Rows): JoinIndex => buildJoinIndex(rows, targetIdentity);

  const follow = (row: unknown): Rows => {
    const source = fieldAt(row, fieldPath);
    if (!isRecord(source)) return NO_ROWS;
    const rows = rowsFor(source);
    return pairs.length === 0 ? rows : cached(indexes, rows, indexOf)(sourceIdentity(source));
  };
  return { follow, shape };
}
