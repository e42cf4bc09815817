import { invalidOption, readOptions } from './engine/common/options.js';
import { classTag } from './engine/common/values.js';
import { EXTRAS } from './engine/extras/extras-part.js';
import { sortByKey } from './engine/plan/sort-by-key.js';
import { includePart } from './engine/runtime/core-source.js';
import { startSharedCore } from './engine/runtime/shared-core.js';
import { warmUp } from './engine/runtime/warm-up.js';

export interface InitOptions {
  /** `orderby-wasm/core.wasm` as a `WebAssembly.Module`, for hosts that forbid compiling bytes. */
  readonly module?: object | undefined;
}

/**
 * Starts the WebAssembly core ahead of the first sort, and in a browser warms it up in idle time.
 * Only hosts that limit synchronous compiling need this.
 *
 * @example
 * await init();
 */
export async function init(options?: InitOptions): Promise<void> {
  const { module } = readOptions(options, ['module']);
  if (module !== undefined && classTag(module) !== '[object WebAssembly.Module]') {
    throw invalidOption('module', 'a WebAssembly.Module', module);
  }
  // An entry point that loads later may need them, and be unable to compile them.
  includePart(EXTRAS);
  await startSharedCore(module as WebAssembly.Module | undefined);
  warmUp(sortByKey);
}
