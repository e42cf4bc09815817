import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { firstMatch, stop } from '../support/child-process.js';
import { dependency, nodeIn } from '../support/consumer.js';
import { expectCoreAtLongList, testApp } from './lazy-apps/app-scenarios.js';
import { testImports } from './lazy-apps/import-scenarios.js';
import { pageWith, projectOf } from './lazy-apps/project.js';
import { testServer } from './lazy-apps/server-scenario.js';
import { useVisits } from './lazy-apps/site.js';

const visit = useVisits();

const vite = pathToFileURL(dependency('vite/dist/node/index.js'));

const projectFor = (app) =>
  projectOf({ 'index.html': pageWith(`<script type="module" src="/src/${app}.js"></script>`) });

/** It says this of TanStack Table's own files, in any app. */
const isAboutTable = (warning) => warning.includes('"use client" in "node_modules/@tanstack/');

function build(app, options = {}) {
  const folder = projectFor(app);
  // Jest has set NODE_ENV to 'test', and Vite would then bundle React's development build.
  const script = `import { build, createLogger } from '${vite}';
    process.env.NODE_ENV = 'production';
    const warnings = [];
    const customLogger = createLogger('silent');
    customLogger.warn = customLogger.warnOnce = (message) => warnings.push(message);
    await build({ customLogger, build: ${JSON.stringify(options)} });
    console.log(JSON.stringify(warnings));`;
  const printed = nodeIn(folder, '--input-type=module', '-e', script);
  const warnings = JSON.parse(printed.split('\n').at(-1)).filter((line) => !isAboutTable(line));
  return { site: join(folder, 'dist'), warnings };
}

describe.each([
  ['TanStack Table 9 in React', 'table-9'],
  ['the filter in AngularJS', 'angular-js'],
])('%s', (_, app) => testApp(visit, () => build(app)));

testImports(visit, build);

testServer(() => {
  const { site, warnings } = build('table-9-server', { ssr: 'src/table-9-server.js' });
  return { script: join(site, 'table-9-server.mjs'), warnings };
});

// It bundles a dependency ahead, by other rules than the build's.
test('under the dev server, a long list brings the core', async () => {
  const script = `import { createServer } from '${vite}';
    const server = await createServer({ logLevel: 'silent', server: { host: '127.0.0.1', port: 0 } });
    console.log((await server.listen()).resolvedUrls.local[0]);`;
  const cwd = projectFor('lodash');
  const server = spawn(process.execPath, ['--input-type=module', '-e', script], { cwd });
  try {
    const [url] = await firstMatch(server, /^http\S+/);
    await expectCoreAtLongList(await visit(cwd, url));
  } finally {
    await stop(server);
  }
});
