// Tables of both versions of TanStack Table, behind one way to make them.

import * as nine from '@tanstack/table-core';
import * as staticFunctions from '@tanstack/table-core/static-functions';
import { storeReactivityBindings } from '@tanstack/table-core/store-reactivity-bindings';
import * as eight from '@tanstack/table-core-8';

const withOption = (name, columns) =>
  columns.map(({ sortFn, ...column }) => (sortFn ? { ...column, [name]: sortFn } : column));

/** `make` is the function that the drop-in replaces, and `sortFns` are the app's own, by name. */
export const VERSIONS = {
  9: {
    peer: { ...nine, ...staticFunctions },
    ownModel: nine.createSortedRowModel,
    builtIns: nine.sortFns,
    tableOf: (make, { sortFns, ...options }) =>
      nine.constructTable({
        ...options,
        features: nine.tableFeatures({
          ...nine.stockFeatures,
          coreReactivityFeature: storeReactivityBindings(),
          filteredRowModel: nine.createFilteredRowModel(),
          groupedRowModel: nine.createGroupedRowModel(),
          sortedRowModel: make(),
          expandedRowModel: nine.createExpandedRowModel(),
          paginatedRowModel: nine.createPaginatedRowModel(),
          aggregationFns: nine.aggregationFns,
          filterFns: nine.filterFns,
          sortFns: { ...nine.sortFns, ...sortFns },
        }),
      }),
    pageOf: (table) => table.atoms.pagination.get().pageIndex,
  },
  8: {
    peer: eight,
    ownModel: eight.getSortedRowModel,
    builtIns: eight.sortingFns,
    tableOf(make, { sortFns, columns, ...options }) {
      const table = eight.createTable({
        ...options,
        columns: withOption('sortingFn', columns),
        sortingFns: sortFns,
        getCoreRowModel: eight.getCoreRowModel(),
        getFilteredRowModel: eight.getFilteredRowModel(),
        getGroupedRowModel: eight.getGroupedRowModel(),
        getSortedRowModel: make(),
        getExpandedRowModel: eight.getExpandedRowModel(),
        getPaginationRowModel: eight.getPaginationRowModel(),
        onStateChange: (update) =>
          table.setOptions((old) => ({ ...old, state: eight.functionalUpdate(update, old.state) })),
      });
      table.setOptions((old) => ({ ...old, state: table.initialState }));
      return table;
    },
    pageOf: (table) => table.getState().pagination.pageIndex,
  },
};
