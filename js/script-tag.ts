import { type AngularHost, register } from './dialects/angular/index.js';

export * from './index.js';
export { register };

const { angular } = globalThis as { angular?: Partial<AngularHost> };
if (typeof angular?.module === 'function') register(angular as AngularHost);
