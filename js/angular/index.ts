export type { Collation, Nulls } from '../collation/types.js';
export { type AngularHost, register, type RegisterOptions } from './register.js';
