export type { Collation, Nulls } from '../collation/order-options.js';
export { type AngularHost, register, type RegisterOptions } from './register.js';
