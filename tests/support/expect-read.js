import { sort } from 'orderby-wasm';
import { expectGroups } from './expectations.js';

/** Each text must tie with its value, inside an array too, and those with null must be missing. */
export function expectRead(as, pairs) {
  for (const [text, value] of pairs) {
    const groups =
      value === null ? [[Infinity], [text, null]] : [[-Infinity], [text, value], [Infinity]];
    for (const by of [undefined, (item) => [item]])
      expectGroups((items) => sort(items, { by, as }), groups);
    // Without the infinities, the core takes its way for short numbers.
    if (value !== null) expectGroups((items) => sort(items, { as }), [[text, value]]);
  }
}

export const unreadable = (...texts) => texts.map((text) => [text, null]);
