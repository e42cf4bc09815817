// What a lazy entry point has in place of the inlined core. Each has its own copy of this file, so a
// bundler that keeps any of its exports keeps the call below.

import { downloadCore } from '../engine/runtime/download-core.js';
import { whenCoreIsWanted } from '../engine/runtime/core-state.js';

/**
 * Downloads and starts the core now, instead of at the first long list. It rejects if that fails, and
 * can then be called again.
 *
 * @example
 * await loadCore();
 */
export function loadCore(): Promise<void> {
  return downloadCore(() => import('../generated/lean-part.wasm'));
}

whenCoreIsWanted(loadCore);
