// A connector names its own operators and aggregate functions, and each scalar type says what they
// mean. Built-in names work without that, so a malformed definition counts as none.

import { codedError, describe } from '../../../engine/common/errors.js';
import { fieldAt, fieldOf, isRecord } from '../../../engine/common/values.js';
import { warnOnce } from '../../../engine/common/warn-once.js';
import type { Part } from '../part.js';

export interface Vocabulary<Name extends string> {
  /** The field of a ScalarType that holds the definitions. */
  readonly field: string;
  /** Each built-in name, with the `type` of the definition that means the same. */
  readonly kinds: Readonly<Record<Name, string>>;
}

/** The built-in name for what `name` means on a ScalarType of the schema. */
export function builtInName<Name extends string>(
  name: Part,
  scalarType: unknown,
  { field, kinds }: Vocabulary<Name>,
): Name {
  const builtIn = Object.keys(kinds) as Name[];
  const definitions = fieldOf(scalarType, field);
  const kindOf = (own: string): unknown => fieldAt(definitions, [own, 'type']);
  // One custom definition says nothing of another, so that kind holds only for the same name.
  const meaningOf = (own: string): Name | undefined =>
    builtIn.find(
      (known) => kinds[known] === kindOf(own) && (kinds[known] !== 'custom' || known === own),
    );

  const given = name.string();
  const declared = meaningOf(given);
  if (declared) return declared;

  const kind = kindOf(given);
  const sameName = builtIn.find((known) => known === given);
  if (typeof kind === 'string') {
    const problem = `${name.place} is ${describe(given)}, whose type in the schema is ${describe(kind)}, so only the connector knows its meaning`;
    if (!sameName) throw codedError(TypeError, 'INVALID_SPECIFICATION', problem);
    warnOnce(`${problem}. The built-in ${given} is used instead.`, `${field}.${given}`);
  }
  if (sameName) return sameName;
  const usable = isRecord(definitions) ? Object.keys(definitions).filter(meaningOf) : [];
  throw name.invalid(`one of ${[...new Set([...usable, ...builtIn])].join(', ')}`);
}
