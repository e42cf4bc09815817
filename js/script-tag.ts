// First, since gzip codes the core's hex best at the start of a file.
export {} from './engine/runtime/core-source.js';
import { type AngularHost, register } from './dialects/angular/index.js';

export * from './index.js';
export { register };

const { angular } = globalThis as { angular?: Partial<AngularHost> };
if (typeof angular?.module === 'function') register(angular as AngularHost);
