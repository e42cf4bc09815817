import hex from '../../generated/extras-part.wasm';
import type { ExtrasBindings } from '../bridge/bindings.js';
import type { Part } from '../bridge/part.js';

/** The parsers, the keys of nested values and the paging. No drop-in reaches them. */
export const EXTRAS: Part<ExtrasBindings> = { name: 'extras', hex };
