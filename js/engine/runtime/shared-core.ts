import type { Core } from '../bridge/core.js';
import {
  type Compiled,
  compileAsync,
  hasFallback,
  startFallback,
  startWasm,
  startWasmAsync,
  unavailable,
  usableCompiled,
  useCompiled,
} from './core-source.js';

let shared: Core | undefined;
/** What `init` made the shared core from. Such a host may refuse to make another synchronously. */
let initialised: Compiled | undefined;
let isFallback = false;

export function hasSharedCore(): boolean {
  return shared !== undefined;
}

/** The core that all sorts use, started on first use. */
export function sharedCore(): Core {
  if (shared !== undefined && !shared.running) return shared;
  try {
    shared = startWasm(false);
    isFallback = false;
  } catch (cause) {
    shared = startFallback(cause);
    isFallback = true;
  }
  initialised = undefined;
  return shared;
}

/** Another instance, with the code for views. A host that refuses one has the one from `init`. */
export function separateCore(): Core {
  try {
    return startWasm(true);
  } catch (cause) {
    return initialised?.isWhole && shared?.running === false ? shared : startFallback(cause);
  }
}

/** Sorts under way keep the old core, and its memory is collected once nothing else holds it. */
export function retireCore(core: Core): void {
  if (core !== shared) return;
  const source = initialised;
  try {
    shared = isFallback ? undefined : startWasm(false);
  } catch {
    if (source === undefined) return;
    startWasmAsync(source).then(
      (fresh) => core === shared && (shared = fresh),
      () => core, // The large one still works.
    );
  }
}

/** Starts the core without synchronous compiling, unless it has started. */
export async function startSharedCore(module: WebAssembly.Module | undefined): Promise<void> {
  const hasStarted = shared?.running === false && !isFallback;
  if (hasStarted && usableCompiled()) return;
  try {
    const chosen = module ? { module, isWhole: true } : await compileAsync();
    shared = await startWasmAsync(chosen);
    useCompiled((initialised = chosen));
    isFallback = false;
  } catch (cause) {
    if (module || !hasFallback()) throw unavailable(cause);
    sharedCore();
  }
}
