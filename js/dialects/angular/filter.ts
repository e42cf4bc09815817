import { CASELESS, type TextOrder } from '../../engine/collation/order-options.js';
import type { Nulls } from '../../engine/collation/types.js';
import type { Routes } from '../../engine/plan/sort-by-plan.js';
import type { ReadUnusual } from '../../engine/reading/read-property.js';
import { pathReader } from '../../engine/reading/readers.js';
import { sortByGuess } from '../../engine/routes/by-guess.js';
import { sortInJs } from '../../engine/routes/in-js.js';
import { sortMixed } from '../../engine/routes/mixed.js';
import { warmUp } from '../../engine/runtime/warm-up.js';
import { isArrayLike } from './collection.js';
import { angularEncoding } from './encoding.js';
import type { Flavour } from './flavour.js';
import { hostCompiler, type Parse } from './host-expressions.js';
import { adoptRefusal } from './not-array.js';
import { orderCollection } from './order-collection.js';
import { scopeProxyReader } from './scope-proxy.js';
import { operandMakerOf } from './text-operands.js';

const ROUTES: Routes = {
  inJs: sortInJs,
  byGuess: sortByGuess,
  mixed: sortMixed,
  substitute: 'the built-in orderBy filter',
};

export type Filter = (...args: unknown[]) => unknown;

export interface FilterSettings {
  readonly isAngularJs: boolean;
  readonly textOrder: TextOrder | undefined;
  readonly nulls: Nulls | undefined;
}

/** AngularJS reads no name at all from a falsy item, not even the length of ''. */
const readInAngularJs: ReadUnusual = (holder, name, level) =>
  level === 0 && !holder
    ? undefined
    : (holder as Record<string, unknown> | null | undefined)?.[name];

function flavourOf($parse: Parse, settings: FilterSettings): Flavour {
  const { isAngularJs, textOrder = CASELESS, nulls } = settings;
  return {
    isAngularJs,
    routes: ROUTES,
    compile: hostCompiler($parse, isAngularJs),
    pathReader: (items, path, get) =>
      isAngularJs
        ? pathReader(items, path, readInAngularJs)
        : (scopeProxyReader(items, path, get) ?? pathReader(items, path)),
    encoding: { ...angularEncoding(isAngularJs, textOrder), operandOf: operandMakerOf(textOrder) },
    text: textOrder.mode,
    nulls,
  };
}

/** Warms up the filter's own way to the core, with no call of an app's collator or decorator. */
export function warmUpFilter(getParse: () => Parse, isAngularJs: boolean): void {
  const settings = { isAngularJs, textOrder: undefined, nulls: undefined };
  warmUp((rows) => orderCollection(flavourOf(getParse(), settings), rows, 'key'));
}

/** `replaced` is the host's filter, inside any decorators that the app has given it so far. */
export function createFilter($parse: Parse, replaced: Filter, settings: FilterSettings): Filter {
  const flavour = flavourOf($parse, settings);
  const filter: Filter = (...args) => {
    const [collection, expression, reverse, comparator] = args;
    if (isArrayLike(collection))
      return (
        orderCollection(flavour, collection, expression, reverse, comparator) ?? replaced(...args)
      );
    try {
      return replaced(...args);
    } catch (error) {
      throw adoptRefusal(error, collection);
    }
  };
  // A decorator may have marked its filter `$stateful`.
  return Object.assign(filter, replaced);
}
