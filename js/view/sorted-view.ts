import { codedError, mustBe } from '../engine/common/errors.js';
import { readOptions } from '../engine/common/options.js';
import { DEFAULTS } from '../sort/order.js';
import type { SortKey } from '../sort/types.js';
import { readBatch, readFilter, readIndex, readPlans, readRows } from './read-arguments.js';
import { readId } from './read-id.js';
import { NO_SLOT } from './slots.js';
import { Table } from './table.js';
import type { SortedView, ViewOptions } from './types.js';
import { View } from './view.js';

/**
 * Returns a view that always equals `sort` of its current rows. It reads each key once, and a change
 * costs only what has changed.
 *
 * @example
 * const view = sortedView(products, ['-price', 'name'], { id: 'sku' });
 * view.upsert([{ sku: 7, price: 12, name: 'Nut' }]);
 * view.slice(0, 50);
 */
export function sortedView<Row>(
  rows: Iterable<Row> | ArrayLike<Row>,
  keys?: SortKey<Row> | readonly SortKey<Row>[] | null,
  options?: ViewOptions<Row>,
): SortedView<Row> {
  const fields = readOptions(options, ['id', 'filter', ...DEFAULTS]);
  const plans = readPlans(keys, fields);
  const [idOf, filter] = [readId(fields.id), readFilter('filter', fields.filter)] as const;
  const table = new Table(readRows(rows), idOf, filter);
  return faceOf(new View(table, plans)) as SortedView<Row>;
}

/** All state is in closures, so a framework's proxy can neither wrap it nor stand in for `this`. */
function faceOf(given: View | undefined): SortedView<unknown> {
  function view(): View {
    if (given) return given;
    throw codedError(Error, 'DISPOSED', 'This view has been disposed');
  }

  function slice(begin?: number, end?: number): unknown[] {
    const { size } = view().table;
    const first = Math.max(readIndex(begin, size), 0);
    const last = Math.min(end === undefined ? size : readIndex(end, size), size);
    return first < last ? view().slice(first, last) : [];
  }

  function dispose(): void {
    given?.close();
    given = undefined;
  }

  const face: Omit<SortedView<unknown>, 'size' | 'version' | symbol> & Iterable<unknown> = {
    at(index) {
      const { size } = view().table;
      const position = readIndex(index, size);
      return position >= 0 && position < size ? view().at(position) : undefined;
    },
    slice,
    get(id) {
      const { table } = view();
      const slot = table.find(id);
      return slot === NO_SLOT ? undefined : table.rows[slot];
    },
    indexOf: (id) => view().indexOf(id),
    upsert(rows) {
      // An iterator is user code too, and may dispose of the view.
      const batch = readBatch(rows, 'rows');
      view().upsert(batch);
    },
    remove(ids) {
      const batch = readBatch(ids, 'ids');
      view().remove(batch);
    },
    sortBy(keys, options) {
      const plans = readPlans(keys, readOptions(options, DEFAULTS));
      view().sortBy(plans);
    },
    setFilter: (predicate) => view().setFilter(readFilter('predicate', predicate)),
    subscribe(listener: unknown) {
      const { listeners } = view();
      if (typeof listener === 'function') return listeners.add(listener as () => void);
      throw codedError(TypeError, 'INVALID_INPUT', mustBe('listener', 'a function', listener));
    },
    dispose,
    [Symbol.iterator]: () => slice().values(),
    // The fallback is the symbol that compiled `using` looks for on an older host.
    [(Symbol as { dispose?: symbol }).dispose ?? Symbol.for('Symbol.dispose')]: dispose,
  };
  // Not enumerable, since frameworks walk the objects that they hold, disposed ones too.
  return Object.defineProperties(face, {
    size: { get: () => view().table.size },
    version: { get: () => view().version },
  }) as SortedView<unknown>;
}
