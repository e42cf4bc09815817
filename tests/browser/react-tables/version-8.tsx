import { getCoreRowModel, getPaginationRowModel, useReactTable } from '@tanstack/react-table';
import { getSortedRowModel } from 'orderby-wasm/tanstack-table-v8';
import { data, Page, pagination } from './page.js';

const columns = [{ accessorKey: 'name' }, { accessorKey: 'size' }];

export function App() {
  const table = useReactTable({
    data,
    columns,
    initialState: { pagination },
    getCoreRowModel: getCoreRowModel(),
    getSortedRowModel: getSortedRowModel(),
    getPaginationRowModel: getPaginationRowModel(),
  });
  return <Page table={table} />;
}
