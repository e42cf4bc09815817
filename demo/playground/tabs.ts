import { create } from '../dom.js';

/** Fills a tab list and selects its first tab. As in grid/grid.ts, no binding stands in between. */
export function setUpTabs(
  list: HTMLElement,
  panel: HTMLElement,
  names: readonly string[],
  onSelect: (tab: number) => void,
): void {
  let selected = 0;
  const tabs = names.map((name, i) => {
    const tab = create('button', { role: 'tab', id: `tab-${i}`, 'aria-controls': panel.id }, name);
    tab.onclick = () => {
      select(i);
    };
    return tab;
  });

  function select(index: number): void {
    selected = index;
    tabs.forEach((tab, i) => {
      tab.setAttribute('aria-selected', String(i === index));
      tab.tabIndex = i === index ? 0 : -1;
    });
    panel.setAttribute('aria-labelledby', tabs[index].id);
    onSelect(index);
  }

  list.onkeydown = (event) => {
    const targets: Partial<Record<string, number>> = {
      ArrowLeft: selected - 1,
      ArrowRight: selected + 1,
      Home: 0,
      End: -1,
    };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    select((target + tabs.length) % tabs.length);
    tabs[selected].focus();
  };
  list.append(...tabs);
  select(0);
}
