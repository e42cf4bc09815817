import { buildSync } from 'esbuild';
import { useChromium } from '../support/chromium.js';
import { dependency, projectWithTable } from '../support/consumer.js';
import { bundledProject } from '../support/reference-sorts.js';
import { watchMemories } from '../support/watch-memory.js';

const { openFolder } = useChromium();

const ANGULAR = JSON.stringify(dependency('@angular-wave/angular.ts/dist/angular-ts.esm.js'));

/**
 * `idle` waits for all that the package has put off. It tells whether the package compiled since the
 * last look, and whether that held up the page.
 */
const WATCH = `let seen = {};
  window.look = () => [seen, (seen = {})][0];
  const { compile } = WebAssembly;
  let compiling;
  WebAssembly.compile = (bytes) => ((seen.compiled = true), (compiling = compile(bytes)));
  WebAssembly.Module = new Proxy(WebAssembly.Module, { construct: (Class, args) => ((seen.blocked = true), new Class(...args)) });
  window.memories = (${watchMemories})();
  const request = requestIdleCallback;
  window.idle = async () => {
    await new Promise((resolve) => request(resolve));
    await compiling?.catch(() => {});
    await new Promise((resolve) => setTimeout(resolve));
    await new Promise((resolve) => request(resolve));
    return look();
  };`;

const PAGE = `import "data:text/javascript,${encodeURIComponent(WATCH)}";
  import { angular } from ${ANGULAR};
  import { init, sort } from 'orderby-wasm';
  import { register } from 'orderby-wasm/angular';
  window.collatorCalls = 0;
  const collation = { compare: (a, b) => (collatorCalls++, a.localeCompare(b)) };
  const name = register(angular, { collation });
  const start = () => angular.injector(['ng', name]).get('$filter')('orderBy');
  Object.assign(window, { init, sort, start });`;

let folder;
beforeAll(() => {
  folder = bundledProject(PAGE);
});

test('importing and registering start nothing', async () => {
  const page = await openFolder(folder);
  expect(await page.evaluate(() => window.idle())).toEqual({});
  expect(await page.evaluate(() => window.memories.length)).toBe(0);
});

test("an app's start prepares the core unseen, and leaves the first sort nothing to start", async () => {
  const page = await openFolder(folder);
  const outcome = await page.evaluate(async () => {
    const filter = window.start();
    const [atOnce, later] = [window.look(), await window.idle()];
    const [calls, cores] = [window.collatorCalls, window.memories.length];
    const sorted = filter(['b', 'a']);
    return {
      atOnce,
      later,
      calls,
      sorted,
      bySort: await window.idle(),
      started: window.memories.length - cores,
    };
  });
  expect(outcome).toEqual({
    atOnce: {},
    later: { compiled: true },
    calls: 0,
    sorted: ['a', 'b'],
    bySort: {},
    started: 0,
  });
  expect(page.logged).toEqual([]);
});

test('a sort need not wait for that, and keeps its core', async () => {
  const page = await openFolder(folder);
  expect(await page.evaluate(() => window.start()([2, 1]))).toEqual([1, 2]);
  expect(await page.evaluate(() => window.idle().then(() => window.memories.length))).toBe(1);
});

test('init() warms up too, and only once', async () => {
  const page = await openFolder(folder);
  const outcome = await page.evaluate(async () => {
    const seenAfterInit = () => window.init().then(window.idle);
    return [await seenAfterInit(), await seenAfterInit(), window.sort([2, 1])];
  });
  expect(outcome).toEqual([{ compiled: true }, {}, [1, 2]]);
});

test('under a strict policy, an app that never sorts hears nothing of it', async () => {
  const headers = { 'Content-Security-Policy': `script-src 'self'` };
  const page = await openFolder(folder, { headers });
  expect(await page.evaluate(() => (window.start(), window.idle()))).toEqual({ compiled: true });
  expect(page.logged).toEqual([]);
});

test('an AngularJS app warms up too', async () => {
  const app = bundledProject(`import "data:text/javascript,${encodeURIComponent(WATCH)}";
    import ${JSON.stringify(dependency('angular/angular.js'))};
    import { register } from 'orderby-wasm/angular';
    angular.bootstrap(document.createElement('div'), [register(angular)], { strictDi: true });`);
  const page = await openFolder(app);
  await page.waitForFunction(() => window.memories.length > 0);
  expect(await page.evaluate(() => window.idle())).toEqual({ compiled: true });
  expect(page.logged).toEqual([]);
});

test.each([
  [9, 'createSortedRowModel', 'tanstack-table'],
  [8, 'getSortedRowModel', 'tanstack-table-v8'],
])('so does making the model for a table of version %i', async (version, name, path) => {
  const app = projectWithTable(version, {
    'index.html': '<!doctype html><script src="bundle.js"></script>',
    'main.js': `import "data:text/javascript,${encodeURIComponent(WATCH)}";
      import { ${name} } from 'orderby-wasm/${path}';
      window.makeModel = ${name};`,
  });
  buildSync({ entryPoints: ['main.js'], outfile: 'bundle.js', bundle: true, absWorkingDir: app });
  const page = await openFolder(app);
  expect(await page.evaluate(() => window.idle())).toEqual({});
  expect(await page.evaluate(() => (window.makeModel(), window.idle()))).toEqual({
    compiled: true,
  });
  expect([await page.evaluate(() => window.memories.length), page.logged]).toEqual([1, []]);
});
