import {
  createColumnHelper,
  createPaginatedRowModel,
  rowPaginationFeature,
  rowSortingFeature,
  sortFn_alphanumeric,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import { createSortedRowModel } from 'orderby-wasm/tanstack-table';
import { data, type File, Page, pagination } from './page.js';

const features = tableFeatures({
  rowSortingFeature,
  rowPaginationFeature,
  sortedRowModel: createSortedRowModel(),
  paginatedRowModel: createPaginatedRowModel(),
  sortFns: { alphanumeric: sortFn_alphanumeric },
});
const helper = createColumnHelper<typeof features, File>();
const columns = helper.columns([helper.accessor('name', {}), helper.accessor('size', {})]);

export function App() {
  return <Page table={useTable({ features, columns, data, initialState: { pagination } })} />;
}
