export * from '../dialects/lodash/index.js';
export { loadCore } from './load-core.js';
