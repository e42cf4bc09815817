// Where instances of the core come from: the inlined bytes, a module that is given, or the fallback.

import sortOnlyHex from '../../generated/sort-only.wasm';
import { codedError } from '../common/errors.js';
import { Core } from './core.js';
import { FALLBACK_SLOT, type FallbackHolder } from './fallback-slot.js';
import { fromHex } from './from-hex.js';

export interface Compiled {
  readonly module: WebAssembly.Module;
  /** Whether it has the code for views. */
  readonly isWhole: boolean;
}

let compiled: Compiled | undefined;
/** The binary that the loaded entry points need. The view's may come after the other was compiled. */
let inlined = { hex: '', isWhole: false };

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

/** Each entry point calls one of these two as it loads, so a bundle holds only the binary that it needs. */
export function inlineSortOnlyCore(): void {
  if (!inlined.isWhole) inlined = { hex: sortOnlyHex, isWhole: false };
}

export function inlineWholeCore(hex: string): void {
  inlined = { hex, isWhole: true };
}

/** From now on instances are made from this. */
export function useCompiled(chosen: Compiled): void {
  compiled = chosen;
}

/** The compiled core, if it has all the code that the loaded entry points need. */
export function usableCompiled(): Compiled | undefined {
  return !inlined.isWhole || compiled?.isWhole ? compiled : undefined;
}

export async function compileAsync(): Promise<Compiled> {
  const { hex, isWhole } = inlined;
  return usableCompiled() ?? { module: await WebAssembly.compile(fromHex(hex)), isWhole };
}

export function startWasm(isForViews: boolean): Core {
  if (compiled === undefined || (isForViews && !compiled.isWhole)) {
    compiled = { module: new WebAssembly.Module(fromHex(inlined.hex)), isWhole: inlined.isWhole };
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
