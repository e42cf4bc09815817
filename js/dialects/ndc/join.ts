import { fieldAt, isRecord } from '../../engine/common/values.js';
import type { Getter } from '../../engine/reading/readers.js';
import { compileCollection } from './collections.js';
import { cached, type Context, type JoinIndex, type Rows } from './context.js';
import { buildJoinIndex } from './join-index.js';
import { jsonIdentity } from './json-identity.js';
import { Part } from './part.js';

const NO_ROWS: Rows = [];

function identityGetter(paths: readonly (readonly string[])[]): Getter {
  if (paths.length === 1) return (row) => jsonIdentity(fieldAt(row, paths[0]));
  return (row) => jsonIdentity(paths.map((path) => fieldAt(row, path)));
}

/** The rows that a path element or a `related` exists leads to from a row, before any predicate. */
export function compileJoin(traversal: Part, context: Context): (row: unknown) => Rows {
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
  const targetPaths = mapping.entries().map(([, path]) => {
    if (path.steps().length === 0) throw path.invalid('a path of at least one name');
    return path.names();
  });
  const sourceIdentity = identityGetter(mapping.entries().map(([column]) => [column]));
  const targetIdentity = identityGetter(targetPaths);
  const indexes = cached(
    context.indexes,
    jsonIdentity(targetPaths),
    () => new Map<Rows, JoinIndex>(),
  );
  const indexOf = (rows: Rows): JoinIndex => buildJoinIndex(rows, targetIdentity);

  return (row) => {
    const source = fieldAt(row, fieldPath);
    if (!isRecord(source)) return NO_ROWS;
    const rows = rowsFor(source);
    return targetPaths.length === 0 ? rows : cached(indexes, rows, indexOf)(sourceIdentity(source));
  };
}
