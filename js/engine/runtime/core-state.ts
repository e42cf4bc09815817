// For the sorts that can do without the core.

import { hasCoreSource, hasFallback, unavailable } from './core-source.js';
import { hasSharedCore, sharedCore } from './shared-core.js';

export const enum CoreState {
  Unstarted,
  Up,
  /** It is not compiled again. `init` may still start it, and so may a fallback that comes later. */
  Down,
  /** Only lazy entry points are loaded, and it has not been downloaded. */
  Absent,
}

let failure: unknown;
/** The host's sort of the latest drop-in that has sorted. */
let substitute: string | undefined;
let hasWarned = false;
/** A lazy entry point gives it, since only that may name the file. */
let beginDownload: (() => void) | undefined;
const waiting: (() => void)[] = [];

export function coreState(): CoreState {
  if (hasSharedCore()) return CoreState.Up;
  const cannotStart = failure !== undefined || typeof WebAssembly === 'undefined';
  if (cannotStart) return hasFallback() ? CoreState.Unstarted : CoreState.Down;
  return hasCoreSource() ? CoreState.Unstarted : CoreState.Absent;
}

/** An app hears of a core that is down once it has sorted, even if its lists are still short. */
export function warnIfDown(hostsSort = substitute): void {
  substitute = hostsSort;
  if (hasWarned || substitute === undefined || coreState() !== CoreState.Down) return;
  hasWarned = true;
  console.warn(
    `${unavailable(failure).message} Until then JavaScript sorts, or ${substitute} is used.`,
  );
}

/** For when the core could not be compiled ahead. An app that never sorts hears nothing of that. */
export function noteFailure(cause: unknown): void {
  failure = cause;
  warnIfDown();
}

export function tryToStartCore(): boolean {
  try {
    sharedCore();
    return true;
  } catch (error) {
    failure = (error as Error).cause ?? error;
    return false;
  }
}

export function whenCoreIsWanted(begin: () => void): void {
  beginDownload = begin;
}

export function wantCore(): void {
  beginDownload?.();
}

/** For work that needs the core, but is no reason to download it. */
export function onceCoreIsThere(work: () => void): void {
  if (coreState() === CoreState.Absent) waiting.push(work);
  else work();
}

export function noteArrival(): void {
  for (const work of waiting.splice(0)) work();
}
