export * from '../dialects/angular-material/index.js';
export { loadCore } from './load-core.js';
