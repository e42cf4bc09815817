// Each app runs once with the host's filter and once with the installed package's.

import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { useChromium } from '../support/chromium.js';
import { checkout, consumerProject, dependency, installedPackage } from '../support/consumer.js';
import { APPS } from './whole-apps/apps.js';
import { HOLDERS } from './whole-apps/holders.js';

const { openFolder } = useChromium();

function siteWith(script) {
  const folder = consumerProject({
    'index.html': '<!doctype html><body>',
    'frame.html': `<!doctype html><meta charset="utf-8"><body>
      <script>
        // With no warm-up, only a sort can start the core.
        delete window.requestIdleCallback;
        WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
          construct: (Class, args) => ((window.hasCore = true), new Class(...args)),
        });
      </script>
      <script src="angular.js"></script><script src="orderby-wasm.min.js"></script>
      <script type="module">import { play } from './play.js'; window.play = play;</script>`,
  });
  cpSync(join(checkout, 'tests/browser/whole-apps'), folder, { recursive: true });
  cpSync(dependency(script), join(folder, 'angular.js'));
  cpSync(join(installedPackage, 'dist/orderby-wasm.min.js'), join(folder, 'orderby-wasm.min.js'));
  return folder;
}

/** Runs in the page. A frame gives each run a host of its own. */
async function playInNewFrame(args) {
  const frame = Object.assign(document.createElement('iframe'), { src: 'frame.html' });
  await new Promise((resolve) => (document.body.appendChild(frame).onload = resolve));
  const record = await frame.contentWindow.play(...args);
  const { hasCore = false } = frame.contentWindow;
  frame.remove();
  return { record, hasCore };
}

const holders = Object.keys(HOLDERS);

describe.each([
  ['AngularTS', '@angular-wave/angular.ts/dist/angular-ts.umd.js', holders],
  ['AngularJS', 'angular/angular.js', holders.filter((name) => name !== 'model')],
])('%s', (host, script, holders) => {
  const site = siteWith(script);
  const apps = Object.keys(APPS).filter((name) => (APPS[name].only ?? host) === host);

  test.each(apps)('%s', async (app) => {
    // Every frame loads the same scripts, which the browser then need not compile again.
    const page = await openFolder(site, { headers: { 'Cache-Control': 'max-age=600' } });
    for (const holder of holders) {
      const [builtIn, ours] = await Promise.all(
        [[], ['orderByWasm']].map((modules) =>
          page.evaluate(playInNewFrame, [app, holder, modules]),
        ),
      );
      expect({ [holder]: ours.record }).toEqual({ [holder]: builtIn.record });
      expect([builtIn.hasCore, ours.hasCore]).toEqual([false, true]);
      // An app that never ran would be the same with any filter.
      expect(builtIn.record[0].shown).toMatch(/\ba:2/);
      expect(new Set(builtIn.record.map(({ shown }) => shown)).size).toBeGreaterThan(1);
    }
  });

  test("a refusal has the host's text, with this package's class and code", async () => {
    const page = await openFolder(site, { path: 'frame.html' });
    const refusals = await page.evaluate(() => {
      const { angular, orderByWasm } = window;
      const filterOf = (host, ...modules) =>
        host.injector(['ng', ...modules]).get('$filter')('orderBy');
      const builtIn = filterOf(angular.version.major ? angular : new angular.constructor());
      const filters = [builtIn, filterOf(angular, 'orderByWasm'), orderByWasm.orderBy];
      const cyclic = { $$hashKey: 1, at: new Date(0) };
      cyclic.self = cyclic;
      const refusalsOf = (value) =>
        filters.map((filter) => {
          try {
            return filter(value);
          } catch ({ name, code, message }) {
            return { name, code, message };
          }
        });
      return {
        printable: [{}, { a: [1] }, 7, true, new Set([1]), cyclic].map(refusalsOf),
        unprintable: [{ method() {} }, { big: 1n }, Symbol('s')].map(refusalsOf),
      };
    });
    const coded = (message) => ({ name: 'TypeError', code: 'INVALID_INPUT', message });
    expect(refusals.printable[0][2].message).toMatch(/received: \{\}$/);
    for (const [{ message }, filter, standalone] of refusals.printable) {
      // AngularJS adds a line with a link.
      expect([filter, standalone]).toEqual([coded(message), coded(message.split('\n')[0])]);
    }
    const refused = coded(expect.stringContaining('[orderBy:notarray] Expected array'));
    for (const [, ...ours] of refusals.unprintable) expect(ours).toEqual([refused, refused]);
  });
});
