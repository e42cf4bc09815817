// What a lazy entry point has in place of the inlined core. Each has its own copy of this file, so a
// bundler that keeps any of its exports keeps the call below.

import { downloadCore, downloadCoreOnce } from '../engine/runtime/download-core.js';
import { whenCoreIsWanted } from '../engine/runtime/core-state.js';

const importHex = (): Promise<{ default: string }> => import('../generated/lean-part.wasm');

/**
 * Downloads and starts the core now, instead of at the first long list. It rejects if that fails, and
 * can then be called again.
 *
 * @example
 * await loadCore();
 */
export function loadCore(): Promise<void> {
  return downloadCore(importHex);
}

whenCoreIsWanted(() => downloadCoreOnce(importHex));
