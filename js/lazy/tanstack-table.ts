export * from '../dialects/tanstack-table/index.js';
export { loadCore } from './load-core.js';
