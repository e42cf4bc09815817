import * as table from '@tanstack/react-table-8';
import { getSortedRowModel } from 'orderby-wasm/tanstack-table-v8';
import { showTable, TABLE_OPTIONS } from './react-page.js';
import { offerClicks } from './time-clicks.js';

offerClicks((data, contestant) =>
  showTable(() =>
    table.useReactTable({
      ...TABLE_OPTIONS,
      data,
      getCoreRowModel: table.getCoreRowModel(),
      getSortedRowModel: contestant === 'ours' ? getSortedRowModel() : table.getSortedRowModel(),
      getPaginationRowModel: table.getPaginationRowModel(),
    }),
  ),
);
