export * from '../dialects/angular/index.js';
export { loadCore } from './load-core.js';
