// A built app, and what a visitor's browser asks of it.

import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { serve } from '../../../scripts/lib/serve.js';
import { useChromium } from '../../support/chromium.js';
import { installedPackage } from '../../support/consumer.js';
import { LONG } from './src/rows.js';
import { watchCore } from './watch-core.js';

export const ANY_WASM = '0061736d';
export const [CORE] = readFileSync(join(installedPackage, 'dist/esm/lean-part.js'), 'utf8').match(
  `${ANY_WASM}[0-9a-f]+`,
);

/** The name of each file that holds this hex, as often as it does. */
export function filesHolding(folder, hex) {
  return readdirSync(folder, { recursive: true })
    .filter((path) => /\.(?:js|html)$/.test(path))
    .flatMap((path) =>
      readFileSync(join(folder, path), 'utf8')
        .split(hex)
        .slice(1)
        .map(() => basename(path)),
    );
}

/** Runs in the page. A request that an idle callback made is then ahead of this one. */
async function settle() {
  for (let i = 0; i < 3; i++) await new Promise((resolve) => requestIdleCallback(resolve));
  await fetch('/', { method: 'HEAD' });
}

/** Gives a suite `visit`, which serves a folder unless given a URL, and waits for `window.app`. */
export function useVisits() {
  const { open } = useChromium();
  const servers = [];
  afterEach(() => servers.splice(0).forEach((server) => server.close()));

  async function served(folder) {
    const server = await serve(folder);
    servers.push(server);
    return server.url;
  }

  return async function visit(folder, url) {
    const page = await open('about:blank');
    const requested = [];
    page.on('request', (request) => {
      const name = basename(new URL(request.url()).pathname) || 'index.html';
      if (request.method() === 'GET' && name !== 'favicon.ico') requested.push(name);
    });
    await page.addInitScript(watchCore, LONG);
    await page.goto(url ?? (await served(folder)));
    await page.waitForFunction(() => window.app);

    /** The ids are read in the task that sorts, so the app cannot have waited for a download. */
    const shownBy = (method) => (count) =>
      page.evaluate(
        async ([method, count]) => {
          await window.app[method](count);
          return Array.from(document.querySelectorAll('.id'), (id) => Number(id.textContent));
        },
        [method, count],
      );

    return {
      page,
      show: shownBy('show'),
      showBySort: shownBy('showBySort'),
      loadCore: () =>
        page.evaluate(() =>
          window.app.loadCore().then(
            () => 'loaded',
            (error) => error.code,
          ),
        ),
      core: () => page.evaluate(() => window.core),
      coreStarted: () => page.waitForFunction(() => window.core.instances > 0),
      routeCore: (handler) => page.route(`**/${filesHolding(folder, CORE)[0]}`, handler),
      /** All requests so far, or those for a file that holds this hex. */
      async requests(hex) {
        await page.evaluate(settle);
        const holders = hex && filesHolding(folder, hex);
        return requested.filter((name) => !holders || holders.includes(name));
      },
    };
  };
}
