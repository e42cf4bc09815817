import { runScript } from '../support/run-script.js';

const PRELUDE = `
  import { orderBy, sort, sortIndices } from 'orderby-wasm';
  import { orderBy as dart } from 'orderby-wasm/dart';
  import { sortDocuments } from 'orderby-wasm/defra';
  import { sortArray } from 'orderby-wasm/mongo';
  import { orderRows } from 'orderby-wasm/ndc';
  import { sortedView } from 'orderby-wasm/view';
  import * as ndc from './tests/support/ndc-requests.js';
  const claimed = { length: 2 ** 32 - 1, [2 ** 32 - 2]: 0 };
  const sparse = new Array(2 ** 32 - 1);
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
  ['sort([pairs, []])', 'characters of text'],
  ['sort([shared((inner) => new Array(1000).fill(inner), 4), []])', 'characters of text'],
  ['sortedView([pairs])', 'characters of text'],
  ['sortArray({ input: [pairs, []], sortBy: 1 })', 'characters of text'],
  ['sortArray({ input: [shared((a) => ({ a, b: a }), 40)], sortBy: 1 })', 'characters of text'],
  ['joined(ndc.step("to"), [{ a: pairs }])', 'characters of text'],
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
