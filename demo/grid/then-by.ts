import { create } from '../dom.js';
import { shorten } from '../format.js';

/** A menu of columns. Keys that only move through it while it is closed pick nothing until Enter. */
export function thenByMenu(columns: readonly string[], onPick: (column: string) => void): Node {
  const menu = create(
    'select',
    { 'data-control': 'add', 'aria-label': 'Then by' },
    ...['then by…', ...columns].map((text) => create('option', {}, shorten(text))),
  );
  menu.hidden = columns.length === 0;
  const pick = (): void => onPick(columns[menu.selectedIndex - 1]);

  // A closed menu changes within the key's own event, and an open one does not pass its keys on.
  let isMoving = false;
  function onKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter') {
      isMoving = true;
      setTimeout(() => (isMoving = false));
    } else if (menu.selectedIndex > 0) {
      event.preventDefault();
      pick();
    }
  }
  menu.addEventListener('keydown', onKey);
  menu.addEventListener('keypress', onKey);
  menu.onchange = () => {
    if (!isMoving && menu.selectedIndex > 0) pick();
  };
  menu.onblur = menu.onpointerdown = () => (menu.selectedIndex = 0);
  return menu;
}
