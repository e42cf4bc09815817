/** @jest-environment jsdom */

import fc from 'fast-check';
import { orderBy } from 'orderby-wasm';
import { errorOf, expectError } from '../support/expectations.js';
import { filterOf, loadAngularTs } from '../support/hosts.js';

const builtIn = filterOf(await loadAngularTs());

/** What an expression gives for an item, as a comparator sees it. */
function valueOf(filter, source, item) {
  let seen;
  filter([item, item], source, false, ({ value }) => ((seen ??= { value }), 1));
  return seen.value;
}

const item = {
  n: 6,
  zero: 0,
  name: 'Ada Lovelace',
  key: 'zip',
  nothing: null,
  tags: ['x', 'y'],
  address: { zip: 1815 },
  twice() {
    return 2 * this.n;
  },
};

test.each([
  ['address.zip', 1815],
  ['address[key]', 1815],
  ['tags[tags.length - 1]', 'y'],
  ['name.substring(0, 3).toUpperCase()', 'ADA'],
  ['twice() + n * 2 % 5', 14],
  ['n > 5 && !zero ? "big" : "small"', 'big'],
  ['zero || n', 6],
  ['zero ?? n', 0],
  ['this.n', 6],
  ['this["name"] + "\\u0021\\n"', 'Ada Lovelace!\n'],
  ['nothing.deeper.still', undefined],
  ['absent.method()', undefined],
  ['absent + n', 6],
  ['absent - n', -6],
])('%s', (source, expected) => {
  expect(valueOf(orderBy, source, item)).toBe(expected);
  expect(valueOf(builtIn, source, item)).toBe(expected);
});

test('generated expressions agree with AngularTS', () => {
  const operator = fc.constantFrom(...'+ - * / % == != === !== < > <= >= && || ??'.split(' '));
  const { source } = fc.letrec((tie) => ({
    source: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(
        ...'n zero name nothing absent absent.x address.zip tags[1] twice() name.length'.split(' '),
        ...['2', '1.5e1', '"7"', "'s'", 'true', 'null', 'undefined'],
      ),
      fc.tuple(tie('source'), operator, tie('source')).map((parts) => parts.join(' ')),
      fc.tuple(fc.constantFrom(...'+-!'), tie('source')).map(([sign, x]) => `${sign}(${x})`),
      fc
        .tuple(tie('source'), tie('source'), tie('source'))
        .map(([a, b, c]) => `${a} ? ${b} : ${c}`),
    ),
  }));
  fc.assert(
    fc.property(source, (generated) => {
      const whole = `n && (${generated})`;
      expect(valueOf(orderBy, whole, item)).toBe(valueOf(builtIn, whole, item));
    }),
  );
});

test.each([
  ['a +', 3],
  ['a b', 2],
  ['a = 1', 2],
  ['a; b', 1],
  ['a | upper', 2],
  ['f(1 2)', 4],
  ['(a', 2],
])('the syntax error in %s names it and position %i', (source, position) => {
  const mention = `position ${position} of the expression ${JSON.stringify(source)}`;
  expectError(() => orderBy([], source), 'EXPRESSION_SYNTAX', mention);
});

test('a filter is refused in plain words, with the way to use one', () => {
  expectError(
    () => orderBy([], 'name | lowercase'),
    'EXPRESSION_SYNTAX',
    'A filter is not allowed at position 5 of the expression "name | lowercase". Filters work in a template',
  );
});

test.each([
  'constructor',
  '"constructor"',
  '__proto__.x',
  'name.constructor',
  'name["con" + "structor"]',
  'name[["constructor"]]',
  'this[hostileKey]',
  'twice.call(this)',
  'heldClass.prototype.toString()',
  '__lookupGetter__("__proto__")',
  'heldFunction("return 1")',
  'heldAsync("return 1")',
  'node.ownerDocument.defaultView.eval("1")',
])('%s is forbidden', (source) => {
  const rich = {
    ...item,
    hostileKey: '__proto__',
    heldClass: class {},
    heldFunction: Function,
    heldAsync: (async () => {}).constructor,
    node: document.body,
  };
  expect(errorOf(() => orderBy([rich, rich], source)).code).toBe('EXPRESSION_FORBIDDEN');
});

test('a computed name is converted once, so it cannot change after its check', () => {
  const names = ['n', 'constructor'];
  const row = { n: 1, key: { toString: () => names.shift() } };
  expect(() => orderBy([row], 'this[key]')).not.toThrow();
  expect(names).toEqual(['constructor']);
});

test('expressions still work after many more than the cache holds', () => {
  const rows = [{ n: 2 }, { n: 1 }];
  for (let i = 0; i < 1200; i++) expect(orderBy(rows, `n + ${i % 600}`)[0].n).toBe(1);
});
