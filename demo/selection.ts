import type { Dataset } from './data/dataset.js';
import type { SortKey } from './grid/sort-keys.js';

/**
 * The rows and keys that the visitor has chosen. It stays outside the scopes, since AngularTS would
 * wrap each of a million rows in a proxy.
 */
export class Selection {
  dataset: Dataset | undefined;
  keys: readonly SortKey[] = [];
  private readonly listeners: (() => void)[] = [];

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  choose(dataset: Dataset | undefined, keys: readonly SortKey[]): void {
    this.dataset = dataset;
    this.keys = keys;
    for (const listener of this.listeners) listener();
  }
}
