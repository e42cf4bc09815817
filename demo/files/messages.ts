import type { Row } from '../data/table.js';
import type { FileTable } from './read-table.js';

/** The rows come in batches, since taking them in at once would freeze the page. */
export type FileReport =
  | { readonly progress: number; readonly rows: readonly Row[] }
  | { readonly table: Omit<FileTable, 'rows'> }
  | { readonly failure: string };
