import type { CoreExports, CoreImports } from '../engine/bridge/core.js';

export default function instantiate(imports: CoreImports): CoreExports;
