export * from '../dialects/tanstack-table/v8.js';
export { loadCore } from './load-core.js';
