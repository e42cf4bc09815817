import type { ReadBlock } from '../../engine/bridge/block.js';
import type { ScalarEncoding } from '../../engine/bridge/encoding.js';
import type { TextMode } from '../../engine/bridge/protocol.js';
import type { Nulls } from '../../engine/collation/types.js';
import type { Snapshot } from '../../engine/common/snapshot.js';
import type { Routes } from '../../engine/plan/sort-by-plan.js';
import type { Getter } from '../../engine/reading/readers.js';
import type { Accessor } from './predicates.js';

/** All that differs between the standalone function and the filter on each host. */
export interface Flavour {
  readonly isAngularJs: boolean;
  readonly routes: Routes;
  readonly compile: (source: string) => Accessor;
  /** Reads what `get` gives, where that is a path of plain names. */
  readonly pathReader: (items: Snapshot, path: readonly string[], get: Getter) => ReadBlock;
  readonly encoding: ScalarEncoding;
  readonly text: TextMode;
  /** Undefined for the hosts' own order. */
  readonly nulls: Nulls | undefined;
}
