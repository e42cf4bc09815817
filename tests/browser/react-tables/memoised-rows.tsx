import { getCoreRowModel, type Row, type Table, useReactTable } from '@tanstack/react-table';
import { getSortedRowModel } from 'orderby-wasm/tanstack-table-v8';
import { memo } from 'react';

interface Item {
  name: string;
}

const data = ['b', 'c', 'a'].map((name) => ({ name }));
const columns = [{ accessorKey: 'name' }];

const Line = memo(({ row, table }: { row: Row<Item>; table: Table<Item> }) => (
  <li>{`${table.getRowModel().rows.indexOf(row) + 1}.${row.original.name}`}</li>
));

export function App() {
  const table = useReactTable({
    data,
    columns,
    getCoreRowModel: getCoreRowModel(),
    getSortedRowModel: getSortedRowModel({ copyRows: true }),
  });
  return (
    <>
      <button onClick={() => table.getColumn('name')?.toggleSorting()}>sort</button>
      {table.getRowModel().rows.map((row) => (
        <Line key={row.id} row={row} table={table} />
      ))}
    </>
  );
}
