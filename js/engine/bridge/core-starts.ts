import { hasSharedCore, sharedCore } from './shared-core.js';

let coreFailed = false;

/**
 * For a drop-in whose host has a `substitute`. After one failure the core is not compiled again, but
 * one that `init` has started since is used.
 */
export function coreStarts(substitute: string): boolean {
  if (coreFailed) return hasSharedCore();
  try {
    sharedCore();
    return true;
  } catch (error) {
    coreFailed = true;
    console.warn(`${(error as Error).message} Until then ${substitute} is used.`);
    return false;
  }
}
