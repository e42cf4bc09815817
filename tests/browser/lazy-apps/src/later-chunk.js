import { sort } from 'orderby-wasm';

export const byName = (rows) => sort(rows, 'name');
