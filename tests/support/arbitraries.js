import fc from 'fast-check';

/** Sizes on both sides of every threshold in the wrapper and the core. */
export const THRESHOLD_SIZES = [32, 48, 100, 200, 512, 1024, 32_768].flatMap((size) => [
  size - 1,
  size,
  size + 1,
]);

// Final sigma, dotted and dotless I, the Kelvin sign, an astral capital, lone surrogates, NUL, and
// units on both sides of the surrogates.
const AWKWARD_UNITS = [
  ...'aAbBzZ@[`{ 019ΣσςΑİıiIKkßẞéÉ𐐀𐐨😀東',
  ...['\0', '\x01', '\x7f', '\x80', '\u0307', '\u07ff', '\u0800', '\ud7ff', '\ud801', '\udc00'],
  ...['\ue000', '\uff21', '\uffff'],
];

export const shortText = fc.string({ unit: fc.constantFrom(...AWKWARD_UNITS), maxLength: 5 });

export const text = fc.oneof(
  shortText,
  fc.string({ unit: fc.constantFrom(...'aAb\0'), maxLength: 16 }),
  fc
    .tuple(fc.constantFrom('p', 'P', 'É'), fc.constantFrom(5, 6, 7, 16, 47, 48, 70, 200), shortText)
    .map(([unit, count, tail]) => unit.repeat(count) + tail),
);

export const number = fc.oneof(
  fc.integer({ min: -3, max: 3 }),
  fc.double({ noNaN: true }),
  fc.constantFrom(-0, 0.5, 2 ** 51, -(2 ** 51), 2 ** 53, 2 ** 63, 2 ** 64, Infinity, -Infinity),
);

export const bigint = fc.oneof(
  fc.bigInt({ min: -3n, max: 3n }),
  fc.bigInt(),
  fc
    .tuple(fc.constantFrom(2n ** 53n, 2n ** 63n, -(2n ** 63n), 2n ** 64n, 10n ** 400n), fc.nat(2))
    .map(([edge, step]) => edge + BigInt(step - 1)),
);

export const date = fc.date({ noInvalidDate: true });
export const nullish = fc.constantFrom(null, undefined);

/** Rows of fields a, b and c. Each column draws on a small pool, so that later keys matter. */
export const table = (value, maxLength) => tableOf([value, value, value], maxLength);

function tableOf(values, maxLength = 80) {
  const poolOf = (value) => fc.array(value, { minLength: 1, maxLength: 12 });
  return fc.tuple(...values.map(poolOf)).chain((pools) => {
    const [a, b, c] = pools.map((values) => fc.nat(values.length - 1).map((i) => values[i]));
    return fc
      .array(fc.tuple(a, b, c), { maxLength, size: 'max' })
      .map((rows) => rows.map(([a, b, c], id) => ({ id, a, b, c })));
  });
}

/** Some of a table's fields, each with 1 or -1. */
export const signedFields = fc.uniqueArray(
  fc.tuple(fc.constantFrom('a', 'b', 'c'), fc.constantFrom(1, -1)),
  { minLength: 1, selector: ([name]) => name },
);

export const toSigned = (fields) => fields.map(([name, sign]) => (sign < 0 ? `-${name}` : name));

export const page = fc.record({ limit: fc.nat(90), offset: fc.nat(90) }, { requiredKeys: [] });

export const slicePage = (rows, { offset = 0, limit = Infinity }) =>
  rows.slice(offset, offset + limit);

/** Rows of fields a, b and c, in which each column has values from one of the `kinds`. */
export function tableOfKinds(kinds, maxLength) {
  const kind = fc.constantFrom(...kinds);
  return fc.tuple(kind, kind, kind).chain((values) => tableOf(values, maxLength));
}

/** Values of unlike types, any two of which `<` can compare. */
export const comparableMix = fc.constantFrom(
  ...[-1, 0, 2, 9, 9.5, 10, 100, 2n, 11n, true, false, new Date(9)],
  ...['', '-1', '02', '2', '9', '10', '100', [10]],
);
