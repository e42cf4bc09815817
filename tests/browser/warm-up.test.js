import { useChromium } from '../support/chromium.js';
import { dependency } from '../support/consumer.js';
import { bundledProject } from '../support/reference-sorts.js';

const { openFolder } = useChromium();

const ANGULAR = JSON.stringify(dependency('@angular-wave/angular.ts/dist/angular-ts.esm.js'));

/** `seen` lists what the package has asked of the browser, and `idle` waits for all that it put off. */
const WATCH = `window.seen = [];
  const { compile } = WebAssembly;
  let compiling;
  WebAssembly.compile = (bytes) => (seen.push('compile'), (compiling = compile(bytes)));
  for (const name of ['Module', 'Instance'])
    WebAssembly[name] = new Proxy(WebAssembly[name], { construct: (Class, args) => (seen.push(name), new Class(...args)) });
  const request = requestIdleCallback;
  window.requestIdleCallback = (callback) => (seen.at(-1) === 'idle' || seen.push('idle'), request(callback));
  window.idle = async () => {
    await new Promise((resolve) => request(resolve));
    await compiling?.catch(() => {});
    await new Promise((resolve) => setTimeout(resolve));
    await new Promise((resolve) => request(resolve));
    return seen.splice(0);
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
  expect(await page.evaluate(() => window.idle())).toEqual([]);
});

test("an app's start prepares the core unseen, and leaves the first sort nothing to start", async () => {
  const page = await openFolder(folder);
  const outcome = await page.evaluate(async () => {
    const filter = window.start();
    const [atOnce, later, calls] = [
      window.seen.splice(0),
      await window.idle(),
      window.collatorCalls,
    ];
    return { atOnce, later, calls, sorted: filter(['b', 'a']), bySort: await window.idle() };
  });
  expect(outcome).toEqual({
    atOnce: ['idle'],
    later: ['compile', 'idle', 'Instance'],
    calls: 0,
    sorted: ['a', 'b'],
    bySort: [],
  });
  expect(page.logged).toEqual([]);
});

test('a sort need not wait for that, and keeps its core', async () => {
  const page = await openFolder(folder);
  const [sorted, seen] = await page.evaluate(async () => [
    window.start()([2, 1]),
    await window.idle(),
  ]);
  expect(sorted).toEqual([1, 2]);
  expect(seen.filter((name) => name === 'Instance')).toHaveLength(1);
});

test('init() warms up too, and only once', async () => {
  const page = await openFolder(folder);
  const outcome = await page.evaluate(async () => {
    const seenAfterInit = () => window.init().then(window.idle);
    return [await seenAfterInit(), await seenAfterInit(), window.sort([2, 1])];
  });
  expect(outcome).toEqual([['compile', 'idle'], [], [1, 2]]);
});

test('under a strict policy, an app that never sorts hears nothing of it', async () => {
  const headers = { 'Content-Security-Policy': `script-src 'self'` };
  const page = await openFolder(folder, { headers });
  expect(await page.evaluate(() => (window.start(), window.idle()))).toEqual(['idle', 'compile']);
  expect(page.logged).toEqual([]);
});

test('an AngularJS app warms up too', async () => {
  const app = bundledProject(`import "data:text/javascript,${encodeURIComponent(WATCH)}";
    import ${JSON.stringify(dependency('angular/angular.js'))};
    import { register } from 'orderby-wasm/angular';
    const { grow } = WebAssembly.Memory.prototype;
    WebAssembly.Memory.prototype.grow = function (pages) { window.hasSortedMany = true; return grow.call(this, pages); };
    angular.bootstrap(document.createElement('div'), [register(angular)], { strictDi: true });`);
  const page = await openFolder(app);
  await page.waitForFunction(() => window.hasSortedMany);
  expect(page.logged).toEqual([]);
});
