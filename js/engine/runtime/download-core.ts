// The core of the lazy entry points, which share one download.

import { codedError } from '../common/errors.js';
import { includeCore } from './core-source.js';
import { CoreState, coreState, noteArrival, noteFailure } from './core-state.js';
import { startSharedCore } from './shared-core.js';

type ImportHex = () => Promise<{ readonly default: string }>;

let underWay: Promise<void> | undefined;
let hasTried = false;
let hasWarned = false;

function downloadError(cause: unknown): Error {
  const message = `orderby-wasm could not download its core: ${String(cause)}. Lists are sorted without it, more slowly, until loadCore() succeeds.`;
  if (!hasWarned) console.warn(message);
  hasWarned = true;
  return codedError(Error, 'WASM_UNAVAILABLE', message, { cause });
}

async function downloadAndStart(importHex: ImportHex): Promise<void> {
  try {
    if (coreState() === CoreState.Absent) includeCore((await importHex()).default);
  } catch (cause) {
    throw downloadError(cause);
  }
  try {
    await startSharedCore(undefined);
  } catch (error) {
    noteFailure((error as Error).cause);
    throw error;
  }
  noteArrival();
}

export function downloadCore(importHex: ImportHex): Promise<void> {
  hasTried = true;
  return (underWay ??= downloadAndStart(importHex).finally(() => (underWay = undefined)));
}

/** For a sort. A failure has been warned of, and only the app's own `loadCore` tries again. */
export function downloadCoreOnce(importHex: ImportHex): void {
  if (!hasTried) downloadCore(importHex).catch(() => undefined);
}
