// The call that the drop-ins make. One that has a single route besides its host's needs only `takeRoute`.

import { TextEncoding, TextMode } from '../bridge/protocol.js';
import type { Snapshot } from '../common/snapshot.js';
import { sortInCore } from '../routes/in-core.js';
import type { sortMixed } from '../routes/mixed.js';
import {
  CoreState,
  coreState,
  tryToStartCore,
  wantCore,
  warnIfDown,
} from '../runtime/core-state.js';
import { chooseRoute, Means, paysToDownload, Route } from './choose-route.js';
import type { Column, EncodedColumn, SortRoute } from './column.js';

/** The routes that a drop-in has besides the core. It names them itself, so that it bundles no others. */
export interface Routes {
  readonly inJs: SortRoute;
  readonly byGuess?: SortRoute<Column>;
  readonly mixed?: typeof sortMixed;
  /** What a warning calls the sort that the drop-in replaces. Without it there is none. */
  readonly substitute?: string;
}

let spared = 0;

/** Sets out on the chosen route, which starts the core if it needs that, or asks for its download. */
export function takeRoute(means: Means, rows: number): Route {
  const state = coreState();
  if (state === CoreState.Absent && paysToDownload(rows)) wantCore();
  const route = chooseRoute(means, rows, state, spared);
  if (route === Route.InCore || route === Route.ByGuess)
    return tryToStartCore() ? route : chooseRoute(means, rows, CoreState.Down, spared);
  spared += rows;
  return route;
}

/** For an app's comparator. A caller that named the enums itself would bundle their tables. */
export function takesGuess(rows: number): boolean {
  return takeRoute(Means.AppsFunction, rows) === Route.ByGuess;
}

/** `<` has the order of exact and caseless text, by UTF-16 units. */
function fitsJs({ compare, rules, encoding }: EncodedColumn): boolean {
  const isPlain = (rules.text ?? TextMode.Exact) <= TextMode.Caseless;
  return isPlain ? encoding.strings.encoding !== TextEncoding.CodePoints : compare !== undefined;
}

function meansOf(columns: readonly Column[]): Means {
  let means = Means.CoreOrJs;
  for (let i = 0; i < columns.length; i++) {
    const column = columns[i];
    if (column.encoding === undefined) return Means.AppsFunction;
    if (!fitsJs(column)) means = Means.Core;
  }
  return means;
}

/** Undefined where the host is to sort. The guess, and a column that is read, may also decline. */
export function sortByPlan<Row>(
  routes: Routes,
  rows: Snapshot<Row>,
  columns: readonly Column[],
  backwards = false,
): Row[] | undefined {
  if (rows.length < 2) return rows.toArray();
  const route = takeRoute(meansOf(columns), rows.length);
  warnIfDown(routes.substitute);
  if (route === Route.ByGuess) return routes.byGuess?.(rows, columns, backwards);
  if (route === Route.Host) return undefined;
  const sort = route === Route.InCore ? sortInCore : routes.inJs;
  const encoded = columns as readonly EncodedColumn[];
  return routes.mixed?.(rows, encoded, backwards, sort) ?? sort(rows, encoded, backwards);
}
