import { inlineSortOnlyCore } from '../../engine/bridge/core-source.js';

export { orderBy, sortBy } from './order-by.js';

inlineSortOnlyCore();
