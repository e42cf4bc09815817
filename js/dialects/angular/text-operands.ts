// The filter's own collations, for the route in JavaScript. The built-in filter cannot stand in for them
// while the core is missing: it would show another order.

import { BINARY, NATURAL, type TextOrder } from '../../engine/collation/order-options.js';

/** A run of digits keeps a digit's place among other characters, and a longer one is higher. */
function naturalOperand(text: string): string {
  return text
    .toLowerCase()
    .replace(
      /0*(\d+)/g,
      (_, digits: string) =>
        `0${String.fromCharCode(digits.length >>> 16, digits.length)}${digits}`,
    );
}

/** A pair of surrogates is above every single unit, so it goes behind the highest of those. */
function binaryOperand(text: string): string {
  return text.replace(
    /[\uffff-\u{10ffff}]/gu,
    (character) => `\uffff${character.padStart(2, '\0')}`,
  );
}

/** Undefined where the route needs no help. */
export function operandMakerOf(order: TextOrder): ((text: string) => string) | undefined {
  if (order === NATURAL) return naturalOperand;
  return order === BINARY ? binaryOperand : undefined;
}
