import type { Core } from '../bridge/core.js';
import type { Part } from '../bridge/part.js';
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
    shared = startWasm();
    isFallback = false;
  } catch (cause) {
    shared = startFallback(cause);
    isFallback = true;
  }
  initialised = undefined;
  return shared;
}

function withPart(core: Core, part: Part): Core {
  core.link(part);
  return core;
}

/** Another instance, with this part. A host that refuses one has the one from `init`. */
export function separateCore(part: Part): Core {
  try {
    return withPart(startWasm(), part);
  } catch (error) {
    const isReady = initialised !== undefined && (initialised.isWhole || part.module !== undefined);
    const cause = (error as Error).cause ?? error;
    return withPart(isReady && shared?.running === false ? shared : startFallback(cause), part);
  }
}

/** Sorts under way keep the old core, and its memory is collected once nothing else holds it. */
export function retireCore(core: Core): void {
  if (core !== shared) return;
  const source = initialised;
  try {
    shared = isFallback ? undefined : startWasm();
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
