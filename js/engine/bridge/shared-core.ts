import { codedError } from '../common/errors.js';
import { type Core, startCore, startCoreAsync } from './core.js';
import { inlinedBytes } from './inlined-bytes.js';

/**
 * WebAssembly memory never shrinks, so a core that grew past this is replaced. It leaves room for
 * sorts of a million rows, which would otherwise pay for fresh pages on every call.
 */
const MAX_KEPT_BYTES = 64 * 2 ** 20;

let compiled: WebAssembly.Module | undefined;
let shared: Core | undefined;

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

export function hasSharedCore(): boolean {
  return shared !== undefined;
}

/** The core that all entry points use, started on first use. */
export function sharedCore(): Core {
  if (shared !== undefined && !shared.running) return shared;
  try {
    compiled ??= new WebAssembly.Module(inlinedBytes());
    return (shared = startCore(compiled));
  } catch (cause) {
    throw unavailable(cause);
  }
}

/** Sorts under way keep the old core, and its memory is collected once they end. */
export function replaceIfOversized(core: Core): void {
  if (core.views().bytes.length <= MAX_KEPT_BYTES || core !== shared || !compiled) return;
  try {
    shared = startCore(compiled);
  } catch {
    startCoreAsync(compiled).then(
      (fresh) => (shared = fresh),
      () => core, // The large one still works.
    );
  }
}

/** Starts the core without synchronous compiling, unless it has started. */
export async function startSharedCore(module: WebAssembly.Module | undefined): Promise<void> {
  if (shared !== undefined && !shared.running) return;
  try {
    const chosen = module ?? compiled ?? (await WebAssembly.compile(inlinedBytes()));
    shared = await startCoreAsync(chosen);
    compiled = chosen;
  } catch (cause) {
    throw unavailable(cause);
  }
}
