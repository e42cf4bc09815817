import { createRequire } from 'node:module';
import fc from 'fast-check';
import { expectError } from '../../support/expectations.js';
import { itemsPassing } from '../../support/ndc-predicates.js';
import { column, comparison, scalar } from '../../support/ndc-requests.js';

// Rust's regex crate, which the reference connector uses, compiled to WebAssembly.
const { RRegex } = createRequire(import.meta.url)('rregex');

function passing(rows, value, options) {
  const items = rows.map((row, id) => ({ ...row, id }));
  return itemsPassing(items, comparison('text', 'like', value), options).map(({ text }) => text);
}

const LINEAR = { backtracking: false };

const matching = (pattern, texts, options) =>
  passing(
    texts.map((text) => ({ text })),
    scalar(pattern),
    options,
  );

/** Undefined for a pattern that Rust refuses. */
function matchingInRust(pattern, texts) {
  let regex;
  try {
    regex = new RRegex(pattern);
  } catch {
    return undefined;
  }
  const matches = texts.filter((text) => regex.isMatch(text));
  regex.free();
  return matches;
}

test.each([
  ['^[[:alpha:]]+$', ['Malmo'], ['Malmö', 'a]']],
  ['\\pL', ['1ö'], ['12']],
  ['\\Aab\\z', ['ab'], ['Aabz', 'ab\n']],
  ['^\\w+$', ['Malmö', '東京'], ['a b']],
  ['^\\d\\s.$', ['٣\u0085\r', '1 😀'], ['1 \n']],
  ['\\bö\\b', ['en ö', 'ö.'], ['Malmö', 'öl']],
  ['\\<öl\\>', ['en öl.'], ['mjöl', '<öla>']],
  ['(?i)STRAẞE|k', ['straße', '\u212a'], ['strasse']],
  ['a(?i)b|c', ['aB', 'C'], ['Ab']],
  ['^[\\p{greek}&&\\p{lowercase letter}--α]$', ['β'], ['α', 'Β', 'b']],
  ['(?x) a \\  b # a comment', ['a b'], ['ab']],
  ['(?P<year>\\d{4})-\\u{41}', ['2031-A'], ['31-A']],
  ['^.{1001,2500}$', ['x'.repeat(1001), 'x'.repeat(2500)], ['x'.repeat(1000), 'x'.repeat(2501)]],
  ['^([ab]{1,40}\\.){30,}$', ['ab.'.repeat(30), 'a.'.repeat(99)], ['ab.'.repeat(29)]],
])('%s', (pattern, matches, others) => {
  const texts = [...others, ...matches];
  expect(matching(pattern, texts)).toEqual(matches);
  expect(matching(pattern, texts, LINEAR)).toEqual(matches);
  expect(matchingInRust(pattern, texts)).toEqual(matches);
});

// A backtracking engine would not finish these within the life of the universe.
test.each(['^(\\w+\\s?)+$', '^(a|aa|\\b)+$', '^(.*)*b$'])('%s ends on a long title', (pattern) => {
  expect(matching(pattern, [`${'a'.repeat(5000)}!`])).toEqual([]);
});

const split = (list) => list.trim().split(/\s+/);
const joined = (part, maxLength, minLength = 0) =>
  fc.array(part, { minLength, maxLength }).map((parts) => parts.join(''));
const text = joined(fc.constantFrom(...'aabAkKK1٣öÖß_-]^ \n\r😀'), 5);

function expectAsInRust(patterns, numRuns) {
  let compared = 0;
  fc.assert(
    fc.property(patterns, fc.array(text, { minLength: 20, maxLength: 20 }), (pattern, texts) => {
      const expected = matchingInRust(pattern, texts);
      if (!expected) return;
      expect(matching(pattern, texts, LINEAR)).toEqual(expected);
      compared++;
    }),
    { numRuns },
  );
  expect(compared).toBeGreaterThan(numRuns / 5);
}

describe('agrees with Rust', () => {
  const flags = fc.constantFrom('', '', '(?i)', '(?s)', '(?x)', '(?-u)', '(?i-u)', '(?R)');
  const escapes = split(String.raw`\d \D \w \W \s \S \pL \p{Lu} \P{Ll} \p{sc!=Latin} \x41 \n \-`);

  test('on classes', () => {
    const own = split('a b k K ö Ö 1 a-k A-Z - - ^ ] [ [^ && -- ~~ [:alpha:] [:^upper:] [:punct:]');
    const inside = joined(fc.constantFrom(...own, ' ', '[a-z]', '[^k]', ...escapes), 5);
    expectAsInRust(
      fc.tuple(flags, inside).map(([flag, items]) => `${flag}^[${items}]`),
      600,
    );
  });

  test.each([
    ['two-sided', String.raw`\b \B (?m)`],
    ['one-sided', String.raw`\b \< \> \b{start} \b{end-half} \b{start-half}`],
  ])('on whole patterns with %s boundaries', (_, boundaries) => {
    const atoms = split(String.raw`a a b k ö 😀 . ] } ^ $ \A \z [^a] (?i) (?-i) ${boundaries}`);
    const counts = fc.constantFrom('', '', '', ...split('* + ? +? {2} {0} {1,2} {2,}? *+'), ' ?');
    const { pattern } = fc.letrec((tie) => ({
      atom: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom(...atoms, ' '),
        fc.constantFrom(...atoms, ...escapes),
        fc
          .tuple(fc.constantFrom('(', '(?:', '(?i:', '(?s-i:'), tie('pattern'))
          .map(([open, inside]) => `${open}${inside})`),
      ),
      sequence: joined(
        fc.tuple(tie('atom'), counts).map((pair) => pair.join('')),
        3,
        1,
      ),
      pattern: fc.array(tie('sequence'), { maxLength: 2 }).map((parts) => parts.join('|')),
    }));
    const withFlags = fc.tuple(flags, pattern).map((pair) => pair.join(''));
    expectAsInRust(
      withFlags.filter((whole) => !(whole.includes('(?R)') && whole.includes('(?m)'))),
      500,
    );
  });
});

describe('a pattern that only JavaScript can run', () => {
  const PATTERNS = [
    ['^(?!a).b', ['bb']],
    ['(?<=a)b', ['ab']],
    ['(?i)(B)\\1', ['bb']],
    ['(?<x>.)\\k<x>', ['bb']],
    ['a[^]', ['ab', 'a{']],
    ['a{', ['a{']],
  ];
  const texts = ['ab', 'bb', 'a{'];

  test.each(PATTERNS)('%s runs, unless backtracking is false', (pattern, matches) => {
    expect(matching(pattern, texts)).toEqual(matches);
    expect(matching(pattern, texts, { backtracking: true })).toEqual(matches);
    expectError(() => matching(pattern, [], LINEAR), 'INVALID_SPECIFICATION', 'backtracking');
  });

  test('is refused from a variable and from a column too', () => {
    const variables = { pattern: '(?=a)' };
    const variable = { type: 'variable', name: 'pattern' };
    expectError(
      () => passing([], variable, { variables, ...LINEAR }),
      'INVALID_SPECIFICATION',
      'backtracking',
    );
    const rows = ['\\pL', '(?=a)', '\\d'].map((pattern) => ({ text: 'a', pattern }));
    expect(passing(rows, column('pattern'))).toEqual(['a', 'a']);
    expectError(() => passing(rows, column('pattern'), LINEAR), 'INVALID_INPUT', 'backtracking');
  });
});

test.each([
  ['(', 'INVALID_SPECIFICATION', 'a regular expression'],
  ['\\p{Age=6.0}', 'INVALID_SPECIFICATION', 'Age=6.0'],
  ['\\p{L}\\p{Nonsense}', 'INVALID_SPECIFICATION', 'property "Nonsense"'],
  ['(?mR)a$', 'INVALID_SPECIFICATION', 'flags m and R'],
  ['(?m)^\\<a', 'INVALID_SPECIFICATION', 'one-sided'],
  ['\\b(?-u:\\b)', 'INVALID_SPECIFICATION', 'all Unicode or all ASCII'],
  ['((a{999}){999}){999}', 'LIMIT_EXCEEDED', 'repetitions'],
  ['(){99999999999}', 'LIMIT_EXCEEDED', 'repetitions'],
  ['\\w'.repeat(1000), 'LIMIT_EXCEEDED', 'ranges'],
])('refusal %#', (pattern, code, mention) => {
  expectError(() => matching(pattern, []), code, mention);
});

test('backtracking must be a boolean', () => {
  expectError(() => matching('a', [], { backtracking: 'no' }), 'INVALID_OPTION', 'backtracking');
});
