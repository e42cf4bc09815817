import { create, refill } from '../dom.js';
import { shorten } from '../format.js';
import { arrowOf, directionOf, type SortKey, toggled } from './sort-keys.js';
import { thenByMenu } from './then-by.js';

/** Shows the keys wherever their columns are, and edits them with no need of a Shift key. */
export function drawKeyBar(
  bar: HTMLElement,
  columns: readonly string[],
  keys: readonly SortKey[],
  onSort: (keys: readonly SortKey[]) => void,
): void {
  const chips = keys.map((key, i) => {
    const flip = create(
      'button',
      {
        'data-control': `flip ${i}`,
        'aria-label': `Reverse key ${i + 1}: ${key.column}, ${directionOf(key)}`,
      },
      `${shorten(key.column, 20)} ${arrowOf(key)}`,
    );
    flip.onclick = () => {
      onSort(toggled(keys, key.column, true));
    };
    const remove = create(
      'button',
      { 'data-control': `remove ${i}`, 'aria-label': `Remove key ${i + 1}` },
      '×',
    );
    remove.onclick = () => {
      onSort(keys.filter((other) => other !== key));
    };
    return create('span', { class: 'chip' }, flip, ...(keys.length > 1 ? [remove] : []));
  });

  const unused = columns.filter((column) => keys.every((key) => key.column !== column));
  const add = thenByMenu(unused, (column) => onSort(toggled(keys, column, true)));
  refill(bar, create('span', { class: 'label' }, 'Sorted by'), ...chips, add);
}
