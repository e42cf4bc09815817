import { codedError } from '../common/errors.js';
import { type Core, startCore, startCoreAsync } from './core.js';
import { type CompleteHex, inlinedBytes } from './inlined-bytes.js';

/**
 * WebAssembly memory never shrinks, so a core that grew past this is replaced. It leaves room for
 * sorts of a million rows, which would otherwise pay for fresh pages on every call.
 */
const MAX_KEPT_BYTES = 64 * 2 ** 20;

let compiled: WebAssembly.Module | undefined;
/** An instance of `compiled`. */
let shared: Core | undefined;
/** Set once orderby-wasm/view is loaded, which may be after the core was compiled. */
let complete: CompleteHex | undefined;
let compiledIsWhole = false;

function unavailable(cause: unknown): Error {
  const reason =
    typeof WebAssembly === 'undefined' ? 'this host has no WebAssembly' : String(cause);
  return codedError(
    Error,
    'WASM_UNAVAILABLE',
    `orderby-wasm cannot start its core: ${reason}. It needs WebAssembly with SIMD. ` +
      `Under a Content-Security-Policy, add 'wasm-unsafe-eval' to script-src. ` +
      `Where synchronous compiling is limited, await init() first. ` +
      `Where compiling bytes is forbidden, await init({ module }) with orderby-wasm/core.wasm.`,
    { cause },
  );
}

/** From now on the core is compiled with the code for views. */
export function includeViewCode(completeHex: CompleteHex): void {
  complete = completeHex;
}

function compile(): WebAssembly.Module {
  compiled = new WebAssembly.Module(inlinedBytes(complete));
  compiledIsWhole = complete !== undefined;
  shared = undefined;
  return compiled;
}

export function hasSharedCore(): boolean {
  return shared !== undefined;
}

/** The core that all entry points use, started on first use. */
export function sharedCore(): Core {
  if (shared !== undefined && !shared.running) return shared;
  try {
    return (shared = startCore(compiled ?? compile()));
  } catch (cause) {
    throw unavailable(cause);
  }
}

/** Another instance, with the code for views. A host that refuses one has the one from `init`. */
export function separateCore(): Core {
  try {
    return startCore(compiled && compiledIsWhole ? compiled : compile());
  } catch (cause) {
    if (compiledIsWhole && shared && !shared.running) return shared;
    throw unavailable(cause);
  }
}

/** Sorts under way keep the old core, and its memory is collected once they end. */
export function replaceIfOversized(core: Core): void {
  if (core.views().bytes.length <= MAX_KEPT_BYTES || core !== shared || !compiled) return;
  const module = compiled;
  try {
    shared = startCore(module);
  } catch {
    startCoreAsync(module).then(
      (fresh) => module === compiled && (shared = fresh),
      () => core, // The large one still works.
    );
  }
}

/** Starts the core without synchronous compiling, unless it has started. */
export async function startSharedCore(module: WebAssembly.Module | undefined): Promise<void> {
  const usable = compiledIsWhole || complete === undefined ? compiled : undefined;
  if (usable && shared && !shared.running) return;
  const isWhole = module !== undefined || compiledIsWhole || complete !== undefined;
  try {
    const chosen = module ?? usable ?? (await WebAssembly.compile(inlinedBytes(complete)));
    shared = await startCoreAsync(chosen);
    compiled = chosen;
    compiledIsWhole = isWhole;
  } catch (cause) {
    throw unavailable(cause);
  }
}
