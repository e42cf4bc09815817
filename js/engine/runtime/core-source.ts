// Where instances of the core come from: the inlined bytes, a module that is given, or the fallback.

import { Core } from '../bridge/core.js';
import type { Part } from '../bridge/part.js';
import { codedError } from '../common/errors.js';
import { FALLBACK_SLOT, type FallbackHolder } from './fallback-slot.js';
import { fromHex } from './from-hex.js';

export interface Compiled {
  readonly module: WebAssembly.Module;
  /** Otherwise it is the lean part. */
  readonly isWhole: boolean;
}

let compiled: Compiled | undefined;
/** An entry point gives it as it loads, and a lazy one once it has been downloaded. */
let leanHex = '';
/** What is compiled ahead with the lean part, each after the part that it needs. */
const parts = /* @__PURE__ */ new Set<Part>();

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

export function includeCore(hex: string): void {
  leanHex = hex;
}

/** For the hosts that cannot compile a part on the spot, at its first use. */
export function includePart<Included extends Part>(part: Included): Included {
  if (part.needs) includePart(part.needs);
  parts.add(part);
  return part;
}

/** Whether there is anything to start WebAssembly from. */
export function hasCoreSource(): boolean {
  return leanHex !== '' || compiled !== undefined;
}

/** From now on instances are made from this. */
export function useCompiled(chosen: Compiled): void {
  compiled = chosen;
}

/** The compiled core, if every included part is compiled too. */
export function usableCompiled(): Compiled | undefined {
  return compiled?.isWhole || [...parts].every((part) => part.module) ? compiled : undefined;
}

export async function compileAsync(): Promise<Compiled> {
  const usable = usableCompiled();
  if (usable) return usable;
  const module = compiled?.module ?? (await WebAssembly.compile(fromHex(leanHex)));
  for (const part of parts) part.module ??= await WebAssembly.compile(fromHex(part.hex));
  return { module, isWhole: false };
}

function join(part: Part, primary: WebAssembly.Exports): void {
  try {
    part.module ??= new WebAssembly.Module(fromHex(part.hex));
    new WebAssembly.Instance(part.module, { primary });
  } catch (cause) {
    throw unavailable(cause);
  }
}

function started(core: Core, { exports }: WebAssembly.Instance, { isWhole }: Compiled): Core {
  return core.start(exports, isWhole ? undefined : (part) => join(part, exports));
}

export function startWasm(): Core {
  compiled ??= { module: new WebAssembly.Module(fromHex(leanHex)), isWhole: false };
  const core = new Core();
  const imports = { env: core.imports, placeholder };
  return started(core, new WebAssembly.Instance(compiled.module, imports), compiled);
}

/** Such a host may also refuse to instantiate synchronously, so the compiled parts are joined now. */
export async function startWasmAsync(source: Compiled): Promise<Core> {
  const core = new Core();
  const instance = await WebAssembly.instantiate(source.module, { env: core.imports, placeholder });
  started(core, instance, source);
  for (const part of parts) {
    if (source.isWhole || part.module === undefined) continue;
    await WebAssembly.instantiate(part.module, { primary: instance.exports });
    core.link(part, true);
  }
  return core;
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
