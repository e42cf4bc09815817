import { warmUp } from '../../engine/runtime/warm-up.js';
import type { BuiltIn } from './built-in-column.js';
import type { TableRow } from './row-tree.js';
import { sortRowModel } from './sort-row-model.js';

class MadeUpRow implements TableRow<MadeUpRow> {
  readonly subRows: MadeUpRow[] = [];

  constructor(
    readonly index: number,
    private readonly value: unknown,
  ) {}

  getValue(): unknown {
    return this.value;
  }
}

/** Warms up a table's own way to the core, with no call of the app's accessors. */
export function warmUpTable(): void {
  const rows: Record<string, MadeUpRow[] | undefined> = {};
  let round = 0;
  warmUp((keyed) => {
    const kind = typeof keyed[0]?.key;
    const made = (rows[kind] ??= []);
    for (let i = made.length; i < keyed.length; i++) made.push(new MadeUpRow(i, keyed[i].key));
    const text: BuiltIn = round++ % 4 < 2 ? 'text' : 'alphanumeric';
    return sortRowModel(
      { rows: made, flatRows: made, rowsById: {} },
      [{ id: 'key', desc: false, settings: {}, sortFn: () => 0 }],
      {
        withSubRows: (row) => row,
        copiesAll: false,
        builtInOf: () => (kind === 'string' ? text : 'basic'),
        comparesUndefined: false,
        isOtherCopy: () => false,
      },
    );
  });
}
