import { warmUp } from '../../engine/warm-up/warm-up.js';
import type { BuiltIn } from './column-key.js';
import { orderInCore } from './order-tree.js';
import { RowTree, type TableRow } from './row-tree.js';
import { readyColumn } from './sorted-column.js';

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
    const tree = new RowTree(made, 'key');
    const column = readyColumn(
      tree,
      { id: 'key', desc: false, settings: {}, sortFn: () => 0 },
      true,
    );
    const text: BuiltIn = round++ % 4 < 2 ? 'text' : 'alphanumeric';
    const order = orderInCore(tree, [column], [kind === 'string' ? text : 'basic']);
    return tree.arranged(order, { withSubRows: (row) => row, copiesAll: false }, {});
  });
}
