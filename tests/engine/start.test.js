// The core must start for each entry point, whatever else is loaded, and in whichever order.

import { ENTRY_POINTS } from '../../scripts/lib/entry-points.js';
import { runScript } from '../support/run-script.js';

const ROWS = '[{ n: 2 }, { n: 1 }]';
const SORTS = {
  index: `it.sort(${ROWS}, 'n')`,
  async: `await it.sortAsync(${ROWS}, 'n')`,
  dart: `it.orderBy(${ROWS}, 'n')`,
  defra: `it.sortDocuments(${ROWS}, { n: 'ASC' })`,
  lodash: `it.sortBy(${ROWS}, 'n')`,
  mongo: `it.sortArray({ input: ${ROWS}, sortBy: { n: 1 } })`,
  ndc: `it.orderRows(${ROWS}, { elements: [{ order_direction: 'asc', target: { type: 'column', name: 'n', path: [] } }] })`,
  view: `it.sortedView(${ROWS}, 'n').slice()`,
};
/** Their own suites load them alone. */
const NEED_A_HOST = ['angular', 'angular-material', 'tanstack-table', 'tanstack-table-v8'];
const SORTED = [{ n: 1 }, { n: 2 }];

const sortsOf = (names, prelude = '') =>
  runScript(`${prelude}
    console.warn = (message) => { throw new Error(message); };
    const results = [];
    let it;
    ${names.map((name) => `it = await import('orderby-wasm${name === 'index' ? '' : `/${name}`}'); results.push(${SORTS[name]});`).join('')}
    console.log(JSON.stringify(results));`);

test('no entry point is left out here', () => {
  expect([...Object.keys(SORTS), ...NEED_A_HOST, 'fallback'].sort()).toEqual(
    Object.keys(ENTRY_POINTS).sort(),
  );
});

test.each(Object.keys(SORTS))('%s sorts when it is loaded alone', (name) => {
  expect(sortsOf([name])).toEqual([SORTED]);
});

test.each([
  ['index', 'view', 'mongo', 'view'],
  ['view', 'index', 'view', 'mongo'],
])('%s and then %s', (...names) => {
  expect(sortsOf(names)).toEqual(names.map(() => SORTED));
});

test('the fallback serves them all where there is no WebAssembly', () => {
  const names = Object.keys(SORTS);
  const prelude = `import 'orderby-wasm/fallback'; delete globalThis.WebAssembly;`;
  expect(sortsOf(names, prelude)).toEqual(names.map(() => SORTED));
});

test('the core starts in a host with no built-in reader of hex', () => {
  const prelude = `import 'orderby-wasm'; delete globalThis.Buffer; delete Uint8Array.fromHex;`;
  expect(sortsOf(['index'], prelude)).toEqual([SORTED]);
});

test('core.wasm serves sorts and views where bytes may not be compiled', () => {
  const prelude = `import { readFileSync } from 'node:fs';
    import { init } from 'orderby-wasm';
    const module = new WebAssembly.Module(readFileSync(new URL(import.meta.resolve('orderby-wasm/core.wasm'))));
    WebAssembly.Module = WebAssembly.compile = undefined;
    await init({ module });`;
  expect(sortsOf(['index', 'view'], prelude)).toEqual([SORTED, SORTED]);
});

describe('the parts of the core', () => {
  const USES_EXTRAS = `[
    sort([[2], [1, 5]], (list) => list),
    sort(['2 MB', '3 kB'], { as: 'bytes' }),
    sort(Array.from({ length: 9000 }, (_, i) => -i), undefined, { limit: 1 }),
  ]`;
  const WITH_EXTRAS = [[[1, 5], [2]], ['3 kB', '2 MB'], [-8999]];

  test('after init, none needs to be compiled or instantiated synchronously', () => {
    const script = `import { init, sort } from 'orderby-wasm';
      import { sortedView } from 'orderby-wasm/view';
      WebAssembly.Module = WebAssembly.Instance = undefined;
      await init();
      console.log(JSON.stringify([${USES_EXTRAS}, sortedView([[2], [1]], (list) => list).slice()]));`;
    expect(runScript(script)).toEqual([WITH_EXTRAS, [[1], [2]]]);
  });

  test('all sorts have one instance, whichever parts they need, and in the middle of another sort', () => {
    const script = `import { watchMemories } from './tests/support/watch-memory.js';
      import { sort } from 'orderby-wasm';
      import { sortBy } from 'orderby-wasm/lodash';
      const memories = watchMemories();
      let inner;
      const list = Array.from({ length: 5000 }, (_, i) => (i * 37) % 5000);
      const outer = sortBy(list, (value) => (value === 4000 && (inner = ${USES_EXTRAS}), value));
      console.log(JSON.stringify([inner, outer.every((value, i) => value === i), memories.length]));`;
    expect(runScript(script)).toEqual([WITH_EXTRAS, true, 1]);
  });

  test('one that cannot be compiled gives a clear error, and the next call works', () => {
    const script = `import { sort } from 'orderby-wasm';
      sort([2, 1]);
      const { Module } = WebAssembly;
      WebAssembly.Module = undefined;
      let code;
      try { ${USES_EXTRAS} } catch (error) { code = error.code; }
      const plain = sort([2, 1]);
      WebAssembly.Module = Module;
      console.log(JSON.stringify([code, plain, ${USES_EXTRAS}]));`;
    expect(runScript(script)).toEqual(['WASM_UNAVAILABLE', [1, 2], WITH_EXTRAS]);
  });
});
