export const SHORT = 30;
/** A prime, so that no other number that the core is given happens to be the same. */
export const LONG = 4327;
/** Every app shows the ids of this many rows. */
export const SHOWN = 20;

/** Small letters only, so that all hosts have one order. A long list has ties. */
function nameAt(index, count) {
  const scattered = (Math.imul(index + 1, 0x9e3779b1 + 2 * count) >>> 8) % 1500;
  return [...String(scattered)].map((digit) => 'kqdwbzhemt'[digit]).join('');
}

export const rowsOf = (count) =>
  Array.from({ length: count }, (_, id) => ({ id, name: nameAt(id, count) }));
