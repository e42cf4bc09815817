export interface SortKey {
  /** The name of a column. */
  readonly column: string;
  readonly descending: boolean;
}

/** The keys after a column is picked: it ascends, unless it did already. */
export function toggled(keys: readonly SortKey[], column: string, keepOthers: boolean): SortKey[] {
  const current = keys.find((key) => key.column === column);
  const next = { column, descending: current?.descending === false };
  if (!keepOthers) return [next];
  return current ? keys.map((key) => (key === current ? next : key)) : [...keys, next];
}

export const arrowOf = ({ descending }: SortKey): string => (descending ? '↓' : '↑');
export const directionOf = ({ descending }: SortKey): string =>
  descending ? 'descending' : 'ascending';
