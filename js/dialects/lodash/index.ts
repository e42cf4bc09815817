export { orderBy, sortBy } from './order-by.js';
