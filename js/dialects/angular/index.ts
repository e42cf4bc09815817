export type { Collation, Nulls } from '../../engine/collation/types.js';
export { type AngularHost, register, type RegisterOptions } from './register.js';
