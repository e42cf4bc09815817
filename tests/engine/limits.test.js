import { orderBy } from 'orderby-wasm';
import { runScript } from '../support/run-script.js';

const PRELUDE = `
  import { orderBy, sort, sortIndices } from 'orderby-wasm';
  import { orderBy as dart } from 'orderby-wasm/dart';
  import { sortDocuments } from 'orderby-wasm/defra';
  import { orderBy as lodash } from 'orderby-wasm/lodash';
  import { sortArray } from 'orderby-wasm/mongo';
  import { orderRows } from 'orderby-wasm/ndc';
  import { sortedView } from 'orderby-wasm/view';
  import * as ndc from './tests/support/ndc-requests.js';
  const claimed = { length: 2 ** 32 - 1, [2 ** 32 - 2]: 0 };
  const sparse = new Array(2 ** 32 - 1);
  const texts = Array.from({ length: 1100 }, (_, i) => 'x'.repeat(1e6) + i);
  const collation = new Intl.Collator('en');
  const cyclic = {};
  cyclic.next = cyclic;
  const nest = (wrap, inner) => Array.from({ length: 100_000 }).reduce(wrap, inner);
  const deep = nest((next) => ({ next }), 1);
  const shared = (wrap, levels) => Array.from({ length: levels }).reduce(wrap, 1);
  const pairs = shared((inner) => [inner, inner], 40);
  const joined = (element, rows = [{ a: 1 }]) =>
    orderRows(rows, { elements: [ndc.asc(ndc.aggregate(ndc.STAR_COUNT, element))] }, {
      collections: { rows },
      relationships: { to: ndc.relationship('rows', { a: ['a'] }) },
    });
`;

const CASES = [
  ['orderBy(claimed)', 'rows'],
  ['orderBy(sparse)', 'rows'],
  ['sort(claimed)', 'rows'],
  ['sortIndices([claimed])', 'rows'],
  ['dart(sparse, "")', 'rows'],
  ['sortArray({ input: sparse, sortBy: 1 })', 'rows'],
  ['sortArray({ input: [sparse, []], sortBy: 1 })', 'rows'],
  ['sortDocuments(sparse)', 'rows'],
  ['orderRows(sparse)', 'rows'],
  ['sortedView(new Uint8Array(9e7))', 'rows in a view'],
  ['sortedView({ length: 1e8 })', 'rows in a view'],
  ['sortedView([]).upsert(new Uint8Array(9e7))', 'rows in a view'],
  ['orderBy([], sparse)', 'keys'],
  ['sort([], sparse)', 'keys'],
  ['sortDocuments([], sparse)', 'keys'],
  ['orderRows([], { elements: sparse })', 'keys'],
  ['dart([], (function* () { for (;;) yield "a"; })())', 'keys'],
  ['joined(ndc.step("to", { field_path: sparse }))', 'levels of nesting'],
  ['joined(ndc.step("to", { predicate: { type: "or", expressions: sparse } }))', 'rows'],
  ['joined(ndc.step("to", { predicate: ndc.comparison("a", "in", ndc.scalar(sparse)) }))', 'rows'],
  ['joined(ndc.step("to"), [{ a: sparse }])', 'rows'],
  ['orderBy(new Array(2000).fill("x".repeat(1e6)))', 'characters of text'],
  [
    'sort(new Array(2000).fill("é".repeat(1e6)), null, { collation: "natural" })',
    'characters of text',
  ],
  ...[
    'sort(texts, null, { collation })',
    'sort(texts.map((text) => [text]))',
    'sort(texts.map((text) => [text]), null, { collation })',
    'sort([texts.slice(0, 550), [texts.slice(550)]])',
    'sort(new Array(2e5).fill(["x".repeat(1e4), 1]))',
    'sortedView(texts.map((text) => ({ text })), "text", { collation })',
    'sortedView(texts.map((text) => [text]))',
    'sortArray({ input: texts.map((text) => ({ text })), sortBy: 1 })',
    'sortArray({ input: texts, sortBy: 1 }, { collation: { locale: "en" } })',
  ].map((call) => [call, 'characters of text']),
  ['sort([pairs, []])', 'characters of text'],
  ['sort([shared((inner) => new Array(1000).fill(inner), 4), []])', 'characters of text'],
  ['sortedView([pairs])', 'characters of text'],
  ['sortArray({ input: [pairs, []], sortBy: 1 })', 'characters of text'],
  ['sortArray({ input: [shared((a) => ({ a, b: a }), 40)], sortBy: 1 })', 'characters of text'],
  ['joined(ndc.step("to"), [{ a: pairs }])', 'characters of text'],
  ['orderBy([nest((inner) => [inner], 1), 2])', 'levels of nesting'],
  ['orderBy([nest((inner) => [inner], 1), 2], "", false, () => 0)', 'levels of nesting'],
  ['lodash([nest((inner) => [inner], 1), 2])', 'levels of nesting'],
  ['sortArray({ input: [cyclic, {}], sortBy: 1 })', 'levels of nesting'],
  ['sortArray({ input: [deep, {}], sortBy: 1 })', 'levels of nesting'],
  ['sortArray({ input: [], sortBy: { ["a.".repeat(1e5) + "a"]: 1 } })', 'levels of nesting'],
  ['sortDocuments([], cyclic)', 'levels of nesting'],
  ['sortDocuments([], {}, nest((inner) => ({ nested: { a: inner } }), {}))', 'levels of nesting'],
  ['joined(ndc.step("to"), [{ a: cyclic }])', 'levels of nesting'],
  [
    'joined(ndc.step("to", { predicate: nest((expression) => ({ type: "not", expression }), {}) }))',
    'levels of nesting',
  ],
  ['orderBy([], "(".repeat(50_000) + "a" + ")".repeat(50_000))', 'characters in an expression'],
  ['orderBy([], "(".repeat(4000) + "a" + ")".repeat(4000))', 'levels of nesting'],
  ['orderBy([], "!".repeat(9000) + "a")', 'levels of nesting'],
  ['orderBy([], "a?".repeat(2400) + "a" + ":a".repeat(2400))', 'levels of nesting'],
  ['orderBy([], "a+".repeat(4900) + "a")', 'levels of nesting'],
  ['orderBy([], "a.".repeat(4900) + "a")', 'levels of nesting'],
];

// 128 MB of heap and 64 MiB of WebAssembly memory leave no room for a large allocation first.
const CAPPED = {
  flags: ['--max-old-space-size=128', '--wasm-max-mem-pages=1024'],
  timeout: 20_000,
};

test.each(CASES)('%s names the limit on %s', (call, unit) => {
  const outcome = runScript(
    `${PRELUDE}
    try {
      ${call};
    } catch ({ name, code, message }) {
      console.log(JSON.stringify({ name, code, message, next: orderBy([2, 1]) }));
    }`,
    CAPPED,
  );
  const message = expect.stringContaining(unit);
  expect(outcome).toEqual({ name: 'RangeError', code: 'LIMIT_EXCEEDED', message, next: [1, 2] });
});

test('long texts inside arrays keep their order, however late they are copied', () => {
  const orders = runScript(`${PRELUDE}
    const rows = Array.from({ length: 60 }, (_, i) => (i * 37) % 60).map((n) => ({
      n,
      list: [[(n % 2 ? 'é' : 'x').repeat(1e6).replace(/^./, n < 30 ? 'a' : 'b')], n],
    }));
    const sorted = [sort(rows, 'list'), sortedView(rows, 'list').slice(), sortArray({ input: rows, sortBy: { list: 1 } })];
    console.log(JSON.stringify(sorted.map((list) => list.map(({ n }) => n))));`);
  const half = (from) =>
    [0, 1].flatMap((odd) => Array.from({ length: 15 }, (_, i) => from + 2 * i + odd));
  expect(orders).toEqual(new Array(3).fill([...half(0), ...half(30)]));
});

test('arrays that nest beyond the limit still sort by their text, and keep their own errors', () => {
  const nested = (inner) => Array.from({ length: 300 }).reduce((list) => [list], inner);
  const [first, second] = [nested('a'), nested('b')];
  expect(orderBy([second, first])[0]).toBe(first);
  const error = new RangeError('own');
  const failing = [
    {
      toString() {
        throw error;
      },
    },
  ];
  failing.push(failing);
  expect(() => orderBy([failing, 1])).toThrow(error);
});
