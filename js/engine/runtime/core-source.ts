// Where instances of the core come from: the inlined bytes, a module that is given, or the fallback.

import sortHex from '../../generated/sort-part.wasm';
import { Core } from '../bridge/core.js';
import { codedError } from '../common/errors.js';
import { FALLBACK_SLOT, type FallbackHolder } from './fallback-slot.js';
import { fromHex } from './from-hex.js';

export interface Compiled {
  readonly module: WebAssembly.Module;
  /** The code for views, where the module lacks it. Its instance fills the gaps in the module's table. */
  readonly viewPart?: WebAssembly.Module;
  /** Whether either has the code for views. */
  readonly isWhole: boolean;
}

let compiled: Compiled | undefined;
/** Set once orderby-wasm/view is loaded, which may be after the core was compiled. */
let viewHex = '';

/** The wasm-split of Debian's Emscripten imports a stand-in for each gap. None is ever called. */
const placeholder = /* @__PURE__ */ new Proxy({}, { get: () => unavailable });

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
export function includeViewCode(hex: string): void {
  viewHex = hex;
}

/** From now on instances are made from this. */
export function useCompiled(chosen: Compiled): void {
  compiled = chosen;
}

/** The compiled core, if it has all the code that the loaded entry points need. */
export function usableCompiled(): Compiled | undefined {
  return viewHex === '' || compiled?.isWhole ? compiled : undefined;
}

export async function compileAsync(): Promise<Compiled> {
  const usable = usableCompiled();
  if (usable) return usable;
  const module = compiled?.module ?? (await WebAssembly.compile(fromHex(sortHex)));
  if (viewHex === '') return { module, isWhole: false };
  return { module, viewPart: await WebAssembly.compile(fromHex(viewHex)), isWhole: true };
}

export function startWasm(isForViews: boolean): Core {
  compiled ??= { module: new WebAssembly.Module(fromHex(sortHex)), isWhole: false };
  if (isForViews && !compiled.isWhole)
    compiled = { ...compiled, viewPart: new WebAssembly.Module(fromHex(viewHex)), isWhole: true };
  const core = new Core();
  const { exports } = new WebAssembly.Instance(compiled.module, { env: core.imports, placeholder });
  if (compiled.viewPart) new WebAssembly.Instance(compiled.viewPart, { primary: exports });
  return core.start(exports);
}

export async function startWasmAsync({ module, viewPart }: Compiled): Promise<Core> {
  const core = new Core();
  const { exports } = await WebAssembly.instantiate(module, { env: core.imports, placeholder });
  if (viewPart) await WebAssembly.instantiate(viewPart, { primary: exports });
  return core.start(exports);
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
