import coreId from '../../generated/core.wasm?id';
import type { CoreExports, CoreImports } from '../bridge/core.js';

/**
 * Where orderby-wasm/fallback leaves its core. A global reaches a script tag and both module formats,
 * in whichever order they load. The name keeps one release from starting the core of another.
 */
export const FALLBACK_SLOT = /* @__PURE__ */ Symbol.for(`orderby-wasm/fallback ${coreId}`);

export interface FallbackHolder {
  [FALLBACK_SLOT]?: (imports: CoreImports) => CoreExports;
}
