// Adds the core as plain JavaScript, for hosts where WebAssembly cannot start.

import { FALLBACK_SLOT, type FallbackHolder } from './engine/runtime/fallback-slot.js';
import instantiate from './generated/fallback-core.js';

/** Growing copies this core's whole memory, so it grows ahead. */
const GROWTH = 1.25;

(globalThis as FallbackHolder)[FALLBACK_SLOT] = (imports) =>
  instantiate({
    ...imports,
    // Its addresses are signed, so it ends at 2 GiB, where sizes turn negative.
    grow: (bytes) => bytes > 0 && (imports.grow(bytes * GROWTH) || imports.grow(bytes)),
  });
