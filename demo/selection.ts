import type { Dataset } from './data/dataset.js';

export interface SortKey {
  readonly field: string;
  readonly descending: boolean;
}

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

const PLAIN_NAME = /^(?!(?:this|true|false|null|undefined|constructor)$)[a-z]\w*$/i;

/** The keys as orderBy expressions. A quoted name is a constant, which orderBy takes literally. */
export function expressionsOf(keys: readonly SortKey[]): string[] {
  return keys.map(
    ({ field, descending }) =>
      (descending ? '-' : '') + (PLAIN_NAME.test(field) ? field : JSON.stringify(field)),
  );
}
