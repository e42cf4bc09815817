import fc from 'fast-check';
import { sort } from 'orderby-wasm';
import { expectSameOrder } from '../support/expectations.js';
import { randomText, seeded } from '../support/random.js';
import { sortedBy } from '../support/references.js';

// Contractions, expansions, combining marks, ignorable characters, digits and several scripts.
const PIECES = [
  ...'aAbchHzZåäöøæßéèêñıIİi -_.0129аЯё東京あアー가เก😀',
  ...[
    'ch',
    'Ch',
    'aa',
    'll',
    'dz',
    'dzs',
    'ss',
    'ae',
    '\u0301',
    '\u0308',
    '\u00ad',
    '\0',
    '\ud800',
  ],
];
const LOCALES = ['en', 'cs', 'da', 'sv', 'de-u-co-phonebk', 'fr-CA', 'hu', 'tr', 'ja', 'th', 'zh'];

const options = fc.record(
  {
    sensitivity: fc.constantFrom('base', 'accent', 'case', 'variant'),
    numeric: fc.boolean(),
    caseFirst: fc.constantFrom('upper', 'lower'),
    ignorePunctuation: fc.boolean(),
  },
  { requiredKeys: [] },
);

test.each(LOCALES)('%s gives the order of a stable sort by compare', (locale) => {
  const size = fc.constantFrom(3, 99, 100, 400, 1100);
  const sign = fc.constantFrom(1, -1);
  fc.assert(
    fc.property(options, size, sign, fc.nat(), (options, size, sign, seed) => {
      const random = seeded(seed);
      const alphabet = PIECES.filter((_, i) => i < 2 || random() < 0.4);
      const rows = Array.from({ length: size }, () => ({
        text: randomText(random, alphabet, 0, 4),
        next: Math.floor(random() * 3),
      }));
      const collation = new Intl.Collator(locale, options);
      const expected = sortedBy(rows, [
        (a, b) => sign * collation.compare(a.text, b.text),
        (a, b) => a.next - b.next,
      ]);
      expectSameOrder(sort(rows, [sign < 0 ? '-text' : 'text', 'next'], { collation }), expected);
    }),
    { numRuns: 40 },
  );
});

test('strings that differ only far in, and an alphabet of thousands', () => {
  const random = seeded(1);
  const han = Array.from({ length: 1500 }, (_, i) => String.fromCharCode(0x4e00 + 7 * i));
  const collation = new Intl.Collator('zh');
  for (const texts of [
    Array.from({ length: 300 }, () => 'é'.repeat(300) + randomText(random, 'aBé', 1, 5)),
    Array.from({ length: 4000 }, () => randomText(random, han, 1, 3)),
  ]) {
    expectSameOrder(sort(texts, null, { collation }), texts.toSorted(collation.compare));
  }
});

test.each([254, 255, 256, 257])('strings that repeat or differ around character %i', (length) => {
  const random = seeded(length);
  const collation = new Intl.Collator('en', { numeric: true });
  for (const filler of ['a', '東', '7']) {
    const texts = Array.from(
      { length: 300 },
      () => filler.repeat(length) + randomText(random, 'aB1', 0, 2),
    );
    expectSameOrder(sort(texts, null, { collation }), texts.toSorted(collation.compare));
  }
});

test('a collator may be any object, and may itself sort enough to move the memory', () => {
  const random = seeded(3);
  const texts = Array.from({ length: 2000 }, () => randomText(random, 'abéB', 0, 6));
  const collation = {
    inner: new Intl.Collator('en'),
    calls: 0,
    compare(a, b) {
      if (++this.calls % 8 === 0 && this.calls < 50) sort(new Array(this.calls * 2e4).fill(0));
      return this.inner.compare(a, b);
    },
  };
  expectSameOrder(sort(texts, null, { collation }), texts.toSorted(collation.inner.compare));
});

test('asks the collator about once a row', () => {
  const random = seeded(2);
  const words = Array.from({ length: 20_000 }, () => randomText(random, 'abcdeéABC ', 3, 12));
  const { compare } = new Intl.Collator('en');
  let calls = 0;
  sort(words, null, { collation: { compare: (a, b) => (calls++, compare(a, b)) } });
  expect(calls).toBeLessThan(2 * words.length);
});
