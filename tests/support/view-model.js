import { sort } from 'orderby-wasm';
import { sortedView } from 'orderby-wasm/view';
import { expectSameOrder } from './expectations.js';

/** A view by the id `id`, beside the Map and the `sort` that define what it must show. */
export class ViewModel {
  constructor(rows, keys, { filter, ...options } = {}) {
    this.view = sortedView(rows, keys, { ...options, filter, id: 'id' });
    this.rows = new Map(rows.map((row) => [row.id, row]));
    Object.assign(this, { keys, options, filter });
  }

  upsert(rows) {
    this.view.upsert(rows);
    for (const row of rows) this.rows.set(row.id, row);
    return this;
  }

  remove(ids) {
    this.view.remove(ids);
    for (const id of ids) this.rows.delete(id);
    return this;
  }

  sortBy(keys, options) {
    this.view.sortBy(keys, options);
    return Object.assign(this, { keys, options });
  }

  setFilter(filter) {
    this.view.setFilter(filter);
    return Object.assign(this, { filter });
  }

  expected() {
    const shown = [...this.rows.values()].filter((row) => this.filter?.(row) ?? true);
    return sort(shown, this.keys, this.options);
  }

  check() {
    const expected = this.expected();
    expect(this.view.size).toBe(expected.length);
    expectSameOrder(this.view.slice(), expected);
    return this;
  }
}
