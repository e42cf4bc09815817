// workerd compiles no bytes at run time, only the .wasm files that a worker imports. Under its export
// condition, every entry point loads this first.

import { useCompiled } from './engine/runtime/core-source.js';
import module from './generated/core.wasm?module';

useCompiled({ module, isWhole: true });
