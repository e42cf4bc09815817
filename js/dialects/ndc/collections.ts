import { codedError, describe } from '../../engine/common/errors.js';
import { checkLimit, ROWS } from '../../engine/common/limits.js';
import { invalidOption } from '../../engine/common/options.js';
import { fieldOf, isArray } from '../../engine/common/values.js';
import type { Getter } from '../../engine/reading/readers.js';
import { cached } from './cached.js';
import { constantArgument } from './columns.js';
import type { Context, Rows } from './context.js';
import { jsonIdentity } from './json-identity.js';
import type { Part } from './part.js';

function compileArguments(sets: readonly Part[], context: Context): Map<string, Getter> {
  const getters = new Map<string, Getter>();
  for (const [name, argument] of sets.flatMap((set) => set.entries())) {
    if (getters.has(name)) {
      throw codedError(
        TypeError,
        'INVALID_SPECIFICATION',
        `${argument.place} repeats an argument of the relationship`,
      );
    }
    if (argument.field('type').choice('literal', 'variable', 'column') === 'column') {
      const column = argument.field('name').string();
      getters.set(name, (source) => fieldOf(source, column) ?? null);
    } else {
      const value = constantArgument(argument, context);
      getters.set(name, () => value);
    }
  }
  return getters;
}

/** The rows of a collection for a source row. A function is called once for each distinct set of arguments. */
export function compileCollection(
  name: Part,
  argumentSets: readonly Part[],
  context: Context,
): (source: unknown) => Rows {
  const collection = name.lookUpIn(context.collections, 'collections');
  const getters = [...compileArguments(argumentSets, context)];
  const option = `collections.${name.string()}`;
  if (isArray(collection)) {
    checkLimit(collection.length, ROWS);
    return () => collection;
  }
  if (typeof collection !== 'function')
    throw invalidOption(option, 'an array or a function', collection);

  return (source) => {
    const resolved = Object.fromEntries(getters.map(([key, get]) => [key, get(source)]));
    return cached(context.fetched, jsonIdentity([option, resolved]), () => {
      const rows = (collection as (resolved: unknown) => unknown)(resolved);
      if (isArray(rows)) {
        checkLimit(rows.length, ROWS);
        return rows;
      }
      throw codedError(
        TypeError,
        'INVALID_INPUT',
        `${option} must return an array, but returned ${describe(rows)}`,
      );
    });
  };
}
