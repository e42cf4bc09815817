import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { rowsOf } from './rows.js';

export function mount(Table, loadCore) {
  const root = createRoot(document.querySelector('main'));
  const show = (count) =>
    flushSync(() => root.render(createElement(Table, { data: rowsOf(count) })));
  window.app = { loadCore, show };
}
