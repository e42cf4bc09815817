import { rowSortingFeature, sortFn_text, tableFeatures, useTable } from '@tanstack/react-table';
import { createSortedRowModel } from 'orderby-wasm/lazy/tanstack-table';
import { itemsOf, options } from './table.js';

const features = tableFeatures({
  rowSortingFeature,
  sortedRowModel: createSortedRowModel(),
  sortFns: { text: sortFn_text },
});

export const Table = ({ data }) => itemsOf(useTable({ ...options, features, data }));
