import { getCoreRowModel, useReactTable } from '@tanstack/react-table';
import { getSortedRowModel } from 'orderby-wasm/lazy/tanstack-table-v8';
import { itemsOf, options } from './table.js';

const models = { getCoreRowModel: getCoreRowModel(), getSortedRowModel: getSortedRowModel() };

export const Table = ({ data }) => itemsOf(useReactTable({ ...options, ...models, data }));
