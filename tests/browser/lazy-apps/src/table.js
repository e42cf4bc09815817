// What the apps on both versions of TanStack Table share.

import { createElement } from 'react';
import { SHOWN } from './rows.js';

export const options = {
  columns: [{ accessorKey: 'name' }],
  initialState: { sorting: [{ id: 'name', desc: false }] },
};

export const itemsOf = (table) =>
  table
    .getRowModel()
    .rows.slice(0, SHOWN)
    .map(({ original }, key) => createElement('li', { key, className: 'id' }, original.id));
