import * as table from '@tanstack/react-table';
import { createSortedRowModel } from 'orderby-wasm/tanstack-table';
import { showTable, TABLE_OPTIONS } from './react-page.js';
import { offerClicks } from './time-clicks.js';

offerClicks((data, contestant) => {
  const features = table.tableFeatures({
    rowSortingFeature: table.rowSortingFeature,
    rowPaginationFeature: table.rowPaginationFeature,
    sortedRowModel: contestant === 'ours' ? createSortedRowModel() : table.createSortedRowModel(),
    paginatedRowModel: table.createPaginatedRowModel(),
    sortFns: table.sortFns,
  });
  showTable(() => table.useTable({ ...TABLE_OPTIONS, features, data }));
});
