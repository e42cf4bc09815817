import { encodedKey } from '../../engine/bridge/key.js';
import { packRules } from '../../engine/bridge/key-rules.js';
import { codedError, mustBe } from '../../engine/common/errors.js';
import { isOrdinaryArray } from '../../engine/common/snapshot.js';
import type { Fields } from '../../engine/common/values.js';
import { warnOnce } from '../../engine/common/warn-once.js';
import { Means, Route } from '../../engine/plan/choose-route.js';
import { unlessDeclined } from '../../engine/plan/decline.js';
import { sortByKey } from '../../engine/plan/sort-by-key.js';
import { takeRoute } from '../../engine/plan/sort-by-plan.js';
import { sortedIndices } from '../../engine/routes/in-core.js';
import { warnIfDown } from '../../engine/runtime/core-state.js';
import { warmUp } from '../../engine/runtime/warm-up.js';
import { ENCODING, operandReader } from './column.js';

const SUBSTITUTE = "Angular Material's own sort";

/** What is used of a MatSort. */
interface Sort {
  readonly active?: string | undefined;
  readonly direction?: string | undefined;
}

/** What is used of a MatTableDataSource. */
interface DataSource<Row, State> {
  sortData: (data: Row[], sort: State) => unknown;
  readonly sortingDataAccessor: (row: Row, column: string) => unknown;
}

function readDataSource(given: unknown): DataSource<unknown, Sort> {
  const { sortData, sortingDataAccessor } = Object(given) as Fields;
  if (typeof sortData === 'function' && typeof sortingDataAccessor === 'function')
    return given as DataSource<unknown, Sort>;
  throw codedError(TypeError, 'INVALID_INPUT', mustBe('dataSource', 'a MatTableDataSource', given));
}

/**
 * Material makes a `sortData` for each data source, so there is no one function to compare with. But its
 * text is part of the text of its class, the highest with a `connect`, whatever a bundler does to both.
 */
function hasMaterialsSort({ sortData, constructor }: DataSource<unknown, Sort>): boolean {
  let base: unknown;
  for (let Class: unknown = constructor; typeof Class === 'function';) {
    if ((Class.prototype as Fields | undefined)?.connect) base = Class;
    Class = Object.getPrototypeOf(Class);
  }
  const text = String(sortData);
  return text.includes('sortingDataAccessor') && String(base).includes(text);
}

/** In place, as Material sorts. False if it has left the rows as they were. */
function sortInPlace(source: DataSource<unknown, Sort>, data: unknown[], sort: Sort): boolean {
  const { active, direction } = sort;
  if (!active || !direction || !isOrdinaryArray(data)) return false;
  const route = takeRoute(Means.CoreOrHost, data.length);
  warnIfDown(SUBSTITUTE);
  if (route === Route.Host) return false;
  const rows = data.slice();
  const read = operandReader(rows, (row) => source.sortingDataAccessor(row, active));
  const key = encodedKey(read, ENCODING, packRules({ descending: direction !== 'asc' }));
  const order = unlessDeclined(() => sortedIndices(rows.length, [key]), SUBSTITUTE);
  if (order === undefined) return false;
  for (let i = 0; i < order.length; i++) data[i] = rows[order[i]];
  return true;
}

const fastSorts = /* @__PURE__ */ new WeakSet();

/**
 * Replaces the `sortData` of a MatTableDataSource with one that gives the same order faster, and
 * returns the data source. One whose `sortData` the app has replaced is left as it is.
 *
 * @example
 * dataSource = withFastSort(new MatTableDataSource(rows));
 */
export function withFastSort<Source extends DataSource<never, never>>(dataSource: Source): Source {
  const source = readDataSource(dataSource);
  if (fastSorts.has(source.sortData)) return dataSource;
  if (!hasMaterialsSort(source)) {
    warnOnce(
      'withFastSort gains nothing on a data source with a sortData of its own, since that function decides the order. Set sortingDataAccessor instead.',
    );
    return dataSource;
  }
  const replaced = source.sortData.bind(source);
  source.sortData = (data, sort) => (sortInPlace(source, data, sort) ? data : replaced(data, sort));
  fastSorts.add(source.sortData);
  warmUp(sortByKey);
  return dataSource;
}
