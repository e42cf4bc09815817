export { type Mapper, orderBy } from './order-by.js';
