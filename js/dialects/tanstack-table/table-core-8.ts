// The peer that the version 8 entry finds. The build gives this import the package's own name.

import * as found from '@tanstack/table-core-8';
import { codedError } from '../../engine/common/errors.js';

export type TableCore = Omit<typeof found, 'getMemoOptions'> &
  // From 8.12 on.
  Partial<Pick<typeof found, 'getMemoOptions'>>;

/** The module as a whole, since naming an export that its version lacks fails before any code runs. */
const core: Partial<TableCore> = { ...found };

/** Empty under another version, which `tableCore` reports. */
export const sortingFns = core.sortingFns ?? ({} as TableCore['sortingFns']);

export function tableCore(): TableCore {
  if (core.getSortedRowModel && core.sortingFns) return core as TableCore;
  const version = 'createSortedRowModel' in core ? 'version 9' : 'a version before 8.10';
  throw codedError(
    Error,
    'INCOMPATIBLE_PEER',
    `orderby-wasm/tanstack-table-v8 needs @tanstack/table-core 8.10 or a later 8, but found ${version}. Install @tanstack/table-core at the version of your table's adapter, or for a table of version 9 import orderby-wasm/tanstack-table.`,
  );
}
