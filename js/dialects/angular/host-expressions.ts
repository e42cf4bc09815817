import { checkLimit, EXPRESSION_LENGTH } from '../../engine/common/limits.js';
import { type Fields, isObject } from '../../engine/common/values.js';
import type { Accessor } from './predicates.js';

/** The host's `$parse`. AngularTS marks a constant `_constant`, and AngularJS `constant`. */
export type Parse = (
  source: string,
) => ((item?: unknown) => unknown) & { _constant?: boolean; constant?: boolean };

const PLAIN_PATH =
  /^(?!(?:this|true|false|null|undefined|\$locals)(?![\w$]))[a-z_$][\w$]*(?:\.[a-z_$][\w$]*)*$/i;

/** Expressions can come from a URL, so they are not a closed set. */
const MAX_KEPT_EXPRESSIONS = 256;

export function hostCompiler($parse: Parse, isAngularJs: boolean): (source: string) => Accessor {
  // Finding an expression's path takes as long as sorting a few rows does.
  const kept = new Map<string, Accessor>();
  return (source) => {
    let accessor = kept.get(source);
    if (accessor) return accessor;
    checkLimit(source.length, EXPRESSION_LENGTH);
    const parsed = $parse(source);
    if (!(isAngularJs ? parsed.constant : parsed._constant)) {
      accessor = { get: parsed, path: PLAIN_PATH.test(source) ? source.split('.') : undefined };
      if (kept.size === MAX_KEPT_EXPRESSIONS) kept.clear();
      kept.set(source, accessor);
      return accessor;
    }
    const name = String(parsed());
    return {
      get: (item) =>
        isAngularJs || isObject(item) ? (item as Fields | null | undefined)?.[name] : undefined,
      path: undefined,
    };
  };
}
