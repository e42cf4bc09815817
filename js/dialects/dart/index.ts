import { inlineSortOnlyCore } from '../../engine/bridge/core-source.js';

export { type Mapper, orderBy } from './order-by.js';

inlineSortOnlyCore();
