import { createElement as h } from 'react';
import { createRoot } from 'react-dom/client';
import { COLUMNS, PAGE_SIZE } from './time-clicks.js';

export const TABLE_OPTIONS = {
  columns: COLUMNS.map((accessorKey) => ({ accessorKey })),
  initialState: { pagination: { pageIndex: 0, pageSize: PAGE_SIZE } },
  enableSortingRemoval: false,
};

/** Shows one page of the table that a hook gives. */
export function showTable(useOwnTable) {
  function App() {
    const table = useOwnTable();
    const headerOf = (column) =>
      h('th', { key: column.id, onClick: column.getToggleSortingHandler() }, column.id);
    const lineOf = (row) =>
      h('tr', { key: row.id }, ...COLUMNS.map((id) => h('td', null, row.getValue(id))));
    return h(
      'table',
      null,
      h('thead', null, h('tr', null, table.getAllColumns().map(headerOf))),
      h('tbody', null, table.getRowModel().rows.map(lineOf)),
    );
  }
  createRoot(document.querySelector('main')).render(h(App));
}
