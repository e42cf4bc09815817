// Where instances of the core come from: the inlined bytes, a module that is given, or the fallback.

import { codedError } from '../common/errors.js';
import { Core } from './core.js';
import { FALLBACK_SLOT, type FallbackHolder } from './fallback-slot.js';
import { type CompleteText, inlinedBytes } from './inlined-bytes.js';

export interface Compiled {
  readonly module: WebAssembly.Module;
  /** Whether it has the code for views. */
  readonly isWhole: boolean;
}

let compiled: Compiled | undefined;
/** Set once orderby-wasm/view is loaded, which may be after the core was compiled. */
let complete: CompleteText | undefined;

export function unavailable(cause: unknown): Error {
  const reason =
    typeof WebAssembly === 'undefined' ? 'this host has no WebAssembly' : String(cause);
  return codedError(
    Error,
    'WASM_UNAVAILABLE',
    `orderby-wasm cannot start its core: ${reason}. It needs WebAssembly with SIMD, ` +
      `or else import 'orderby-wasm/fallback'. ` +
      `Under a Content-Security-Policy, add 'wasm-unsafe-eval' to script-src. ` +
      `Where synchronous compiling is limited, await init() first. ` +
      `Where compiling bytes is forbidden, await init({ module }) with orderby-wasm/core.wasm.`,
    { cause },
  );
}

/** From now on the core is compiled with the code for views. */
export function includeViewCode(completeText: CompleteText): void {
  complete = completeText;
}

/** From now on instances are made from this. */
export function useCompiled(chosen: Compiled): void {
  compiled = chosen;
}

/** The compiled core, if it has all the code that the loaded entry points need. */
export function usableCompiled(): Compiled | undefined {
  return complete === undefined || compiled?.isWhole ? compiled : undefined;
}

export async function compileAsync(): Promise<Compiled> {
  const isWhole = complete !== undefined;
  return usableCompiled() ?? { module: await WebAssembly.compile(inlinedBytes(complete)), isWhole };
}

export function startWasm(isForViews: boolean): Core {
  if (compiled === undefined || (isForViews && !compiled.isWhole)) {
    const module = new WebAssembly.Module(inlinedBytes(complete));
    compiled = { module, isWhole: complete !== undefined };
  }
  const core = new Core();
  return core.start(new WebAssembly.Instance(compiled.module, { env: core.imports }).exports);
}

export async function startWasmAsync({ module }: Compiled): Promise<Core> {
  const core = new Core();
  return core.start((await WebAssembly.instantiate(module, { env: core.imports })).exports);
}

export function hasFallback(): boolean {
  return FALLBACK_SLOT in globalThis;
}

/** For when WebAssembly has failed with `cause`. */
export function startFallback(cause: unknown): Core {
  const instantiate = (globalThis as FallbackHolder)[FALLBACK_SLOT];
  if (instantiate === undefined) throw unavailable(cause);
  const core = new Core();
  return core.start(instantiate(core.imports));
}
