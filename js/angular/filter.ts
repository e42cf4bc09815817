import { MissingPlace } from '../bridge/protocol.js';
import { hasSharedCore, sharedCore } from '../bridge/shared-core.js';
import { CASELESS, type TextOrder } from '../collation/order-options.js';
import { isArray, isObject } from '../common/values.js';
import { angularEncoding } from './encoding.js';
import { hostCompiler, type Parse } from './host-expressions.js';
import { type Flavour, orderCollection } from './order-collection.js';

export type Filter = (
  collection: unknown,
  expression?: unknown,
  reverse?: unknown,
  comparator?: unknown,
) => unknown;

export interface FilterSettings {
  readonly isAngularJs: boolean;
  readonly textOrder: TextOrder | undefined;
  readonly missing: MissingPlace | undefined;
}

const IS_SCOPE_PROXY = /* @__PURE__ */ Symbol.for('@angular-wave/angular.ts/isProxy');

/** Reading through one of AngularTS's scope proxies is dozens of times slower than reading its target. */
function withoutProxy(value: unknown): unknown {
  return isObject(value) && (value as Record<symbol, unknown>)[IS_SCOPE_PROXY]
    ? value.$target
    : value;
}

function isFunction(value: unknown): boolean {
  return typeof value === 'function';
}

let coreFailed = false;

/** After one failure the core is not compiled again, but one that `init` has started since is used. */
function coreStarts(): boolean {
  if (coreFailed) return hasSharedCore();
  try {
    sharedCore();
    return true;
  } catch (error) {
    coreFailed = true;
    console.warn(`${(error as Error).message} Until then the built-in orderBy filter is used.`);
    return false;
  }
}

export function createFilter($parse: Parse, builtIn: Filter, settings: FilterSettings): Filter {
  const { isAngularJs, textOrder = CASELESS, missing = MissingPlace.ByRank } = settings;
  const flavour: Flavour = {
    isAngularJs,
    compile: hostCompiler($parse, isAngularJs),
    encoding: angularEncoding(isAngularJs, textOrder),
    text: textOrder.mode,
    missing,
  };
  return (collection, expression, reverse, comparator) => {
    if (!coreStarts()) return builtIn(collection, expression, reverse, comparator);
    const predicates = withoutProxy(expression);
    // The app's functions get the proxies, as from the built-in filter: they may compare by identity.
    const runsAppCode =
      isFunction(comparator) ||
      (isArray(predicates) ? predicates.some(isFunction) : isFunction(predicates));
    return orderCollection(
      flavour,
      runsAppCode ? collection : withoutProxy(collection),
      predicates,
      reverse,
      comparator,
    );
  };
}
