import { hasFallback } from './core-source.js';
import { hasSharedCore, sharedCore } from './shared-core.js';

let failure: Error | undefined;
let hasWarned = false;
let isDoubted = false;
let putOffBy: string | undefined;

/**
 * For a caller that can do without the core. A drop-in names its host's `substitute`, for one warning.
 * After one failure the core is not compiled again, but one that `init` has started since is used,
 * and so is a fallback that has been loaded since.
 */
export function coreStarts(substitute?: string): boolean {
  if (failure === undefined || hasSharedCore() || hasFallback()) {
    try {
      sharedCore();
      return true;
    } catch (error) {
      failure = error as Error;
    }
  }
  if (substitute !== undefined && !hasWarned) {
    hasWarned = true;
    console.warn(`${failure.message} Until then ${substitute} is used.`);
  }
  return false;
}

/**
 * Whether a drop-in may sort a short list by itself, and find out later if the core starts. Once that
 * is in doubt it may not, so that the app hears of it, and has the same sort for lists of any length.
 */
export function mayPutOffCore(substitute: string): boolean {
  putOffBy = substitute;
  return hasSharedCore() || (!isDoubted && !failure && typeof WebAssembly !== 'undefined');
}

/** For when the core could not be compiled ahead. An app that never sorts hears nothing of that. */
export function doubtCore(): void {
  isDoubted = true;
  if (putOffBy !== undefined) coreStarts(putOffBy);
}
