import { hasFallback } from './core-source.js';
import { hasSharedCore, sharedCore } from './shared-core.js';

let coreFailed = false;

/**
 * For a drop-in whose host has a `substitute`. After one failure the core is not compiled again, but
 * one that `init` has started since is used, and so is a fallback that has been loaded since.
 */
export function coreStarts(substitute: string): boolean {
  if (coreFailed) return hasSharedCore() || hasFallback();
  try {
    sharedCore();
    return true;
  } catch (error) {
    coreFailed = true;
    console.warn(`${(error as Error).message} Until then ${substitute} is used.`);
    return false;
  }
}
