import {
  asCommonJs,
  consumerProject,
  dependency,
  EVERY_ENTRY,
  EVERY_ENTRY_RESULT,
  EVERY_SORT,
  EVERY_SORT_RESULT,
  nodeIn,
} from '../support/consumer.js';

const outputOf = (source, { file = 'main.mjs', flags = [] } = {}) =>
  nodeIn(consumerProject({ [file]: source }), ...flags, file);

describe.each([
  ['main.mjs', EVERY_SORT],
  ['main.cjs', asCommonJs(EVERY_SORT)],
])('in %s', (file, source) => {
  test('all sorts work on one instance, with no eval and no process-wide handler', () => {
    const output = outputOf(
      `let instances = 0;
      WebAssembly.Instance = new Proxy(WebAssembly.Instance, { construct(Class, args) {
        const instance = new Class(...args);
        // A part that joins the core has no memory of its own.
        if (instance.exports.memory) instances++;
        return instance;
      } });
      ${source}
      const handlers = process.listenerCount('uncaughtException') + process.listenerCount('unhandledRejection');
      console.log(result, instances, handlers);`,
      { file, flags: ['--disallow-code-generation-from-strings'] },
    );
    expect(output).toBe(`${EVERY_SORT_RESULT} 1 0`);
  });
});

test.each([
  ['', 'comparator init orderBy sort sortIndices'],
  ['/angular', 'register'],
  ['/angular-material', 'withFastSort'],
  ['/async', 'sortAsync'],
  ['/dart', 'orderBy'],
  ['/defra', 'sortArgument sortDocuments'],
  ['/lodash', 'orderBy sortBy'],
  ['/mongo', 'sortArray sortDocuments'],
  ['/ndc', 'orderRows'],
  ['/view', 'sortedView'],
])('orderby-wasm%s exports exactly %s', (path, names) => {
  expect(outputOf(`console.log(...Object.keys(await import('orderby-wasm${path}')))`)).toBe(names);
});

test.each(['orderBy', 'sortBy'])('require gives the function itself for lodash/%s', (name) => {
  const source = `console.log(require('orderby-wasm/lodash/${name}') === require('orderby-wasm/lodash').${name})`;
  expect(outputOf(source, { file: 'main.cjs' })).toBe('true');
});

test.each([
  ['main.mjs', `import { sort } from 'orderby-wasm';`],
  ['main.cjs', `const { sort } = require('orderby-wasm');`],
])('in %s, a stack trace leads to the sources', (file, start) => {
  const source = `${start} try { sort([], '', { limit: -1 }); } catch ({ stack }) { console.log(stack); }`;
  expect(outputOf(source, { file, flags: ['--enable-source-maps'] })).toMatch(
    /common.page\.ts:\d+[^]*sort.sort\.ts:\d+/,
  );
});

test('without WebAssembly, importing works and sorting names the cause and the remedy', () => {
  const output = outputOf(`
    delete globalThis.WebAssembly;
    const { init, orderBy } = await import('orderby-wasm');
    try { orderBy([2, 1]); } catch (error) { console.log(error.code, error.message); }
    await init().catch((error) => console.log(error.code));`);
  expect(output).toMatch(
    /^WASM_UNAVAILABLE .*no WebAssembly.*wasm-unsafe-eval.*\nWASM_UNAVAILABLE$/,
  );
});

test('init({ module }) works where compiling bytes is refused, after a large sort too', () => {
  const output = outputOf(`
    import { readFileSync } from 'node:fs';
    import { init, orderBy, sortIndices } from 'orderby-wasm';
    const module = new WebAssembly.Module(readFileSync(new URL(import.meta.resolve('orderby-wasm/core.wasm'))));
    const refuse = () => { throw new WebAssembly.CompileError('refused'); };
    WebAssembly.Module = new Proxy(WebAssembly.Module, { construct: refuse });
    WebAssembly.compile = refuse;
    await init().catch((error) => console.log(error.code));
    await init({ module: 'core.wasm' }).catch((error) => console.log(error.code));
    await init({ module });
    sortIndices([new Uint8Array(4e6)]);
    console.log(...orderBy([2, 1]));`);
  expect(output.split('\n')).toEqual(['WASM_UNAVAILABLE', 'INVALID_OPTION', '1 2']);
});

describe('a view', () => {
  const refusing = (...classes) => `
    const refuse = () => { throw new WebAssembly.CompileError('refused'); };
    for (const name of ${JSON.stringify(classes)})
      WebAssembly[name] = new Proxy(WebAssembly[name], { construct: refuse });`;
  const MODULE = `await WebAssembly.compile(readFileSync(new URL(import.meta.resolve('orderby-wasm/core.wasm'))))`;
  const LOAD = `const { sortedView } = await import('orderby-wasm/view');`;

  test.each([
    ['is loaded after a sort', `sort([2, 1]); ${LOAD}`],
    ['is loaded after init', `await init(); ${LOAD}`],
    [
      'follows init({ module })',
      `await init({ module: ${MODULE} }); ${refusing('Module')} ${LOAD}`,
    ],
    [
      'follows init where nothing starts synchronously',
      `${refusing('Module', 'Instance')} await init(); ${LOAD} await init();`,
    ],
  ])('works if it %s', (_, start) => {
    const source = `
      import { readFileSync } from 'node:fs';
      import { init, sort } from 'orderby-wasm';
      ${start}
      const view = sortedView([3, 1], (n) => sort([n, 0])[1]);
      view.upsert([2]);
      console.log(...view, ...sort([5, 4]));`;
    const flags = ['--disallow-code-generation-from-strings'];
    expect(outputOf(source, { flags })).toBe('1 2 3 4 5');
  });

  test('names the cause where there is no WebAssembly', () => {
    const output = outputOf(`delete globalThis.WebAssembly; ${LOAD}
      try { sortedView([]); } catch (error) { console.log(error.code); }`);
    expect(output).toBe('WASM_UNAVAILABLE');
  });
});

test.each(['node', 'jsdom'])('stock Jest in its %s environment', (environment) => {
  const folder = consumerProject({
    'package.json': '{}',
    'sorts.test.js': `${asCommonJs(EVERY_ENTRY)}
      test('sorts', () => {
        expect(result).toBe('${EVERY_ENTRY_RESULT}');
        expect(orderBy(['b'.repeat(300), 'A'.repeat(300)])).toStrictEqual(['A'.repeat(300), 'b'.repeat(300)]);
      });`,
  });
  const report = nodeIn(folder, dependency('jest/bin/jest.js'), `--env=${environment}`, '--json');
  expect(JSON.parse(report)).toMatchObject({ success: true, numPassedTests: 1 });
});
