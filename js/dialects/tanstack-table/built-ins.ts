import type { BuiltIn } from './built-in-column.js';

/**
 * Tells the table's built-in sorting functions by identity. It notes them as they are now, so that
 * one which an app replaces or alters later counts as the app's own.
 */
export function builtInFinder(
  functions: Readonly<Record<BuiltIn, object>>,
): (sortingFunction: object) => BuiltIn | undefined {
  const known = Object.entries(functions).map(([name, original]) => ({
    name: name as BuiltIn,
    original,
    parts: Object.values(original),
  }));
  return (given) =>
    known.find(
      ({ original, parts }) =>
        original === given && Object.values(given).every((part, i) => part === parts[i]),
    )?.name;
}
