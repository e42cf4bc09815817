import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expectCoreAtLongList, testApp } from './lazy-apps/app-scenarios.js';
import { testImports } from './lazy-apps/import-scenarios.js';
import { pageWith, projectOf } from './lazy-apps/project.js';
import { testServer } from './lazy-apps/server-scenario.js';
import { CORE, filesHolding, useVisits } from './lazy-apps/site.js';

const visit = useVisits();

const FILES = { 'dist/index.html': pageWith('<script type="module" src="index.js"></script>') };

function build(app, options = { splitting: true, format: 'esm', minify: true }) {
  const folder = projectOf(FILES, 8);
  const common = { entryPoints: { index: `src/${app}.js` }, outdir: 'dist', bundle: true };
  const { warnings } = buildSync({ ...common, ...options, absWorkingDir: folder });
  return { site: join(folder, 'dist'), warnings };
}

describe('TanStack Table 8 in React', () => testApp(visit, () => build('table-8')));

testImports(visit, build);

testServer(() => {
  const { site, warnings } = build('table-8-server', { platform: 'node' });
  return { script: join(site, 'index.js'), warnings };
});

test('without splitting, the one file holds the core, and a long list starts it', async () => {
  const { site, warnings } = build('lodash', {});
  expect([warnings, filesHolding(site, CORE)]).toEqual([[], ['index.js']]);
  await expectCoreAtLongList(await visit(site));
});
