import { join } from 'node:path';
import { dependency, nodeIn } from '../support/consumer.js';
import { testApp } from './lazy-apps/app-scenarios.js';
import { testImports } from './lazy-apps/import-scenarios.js';
import { pageWith, projectOf } from './lazy-apps/project.js';
import { testServer } from './lazy-apps/server-scenario.js';
import { useVisits } from './lazy-apps/site.js';

const visit = useVisits();

function build(app, options = {}) {
  const folder = projectOf({ 'dist/index.html': pageWith('<script src="main.js"></script>') });
  const script = `const webpack = require(${JSON.stringify(dependency('webpack'))});
    webpack(${JSON.stringify({ mode: 'production', entry: `./src/${app}.js`, ...options })}, (error, stats) => {
      const { errors, warnings } = stats.toJson();
      console.log(JSON.stringify([...errors, ...warnings].map(({ message }) => message)));
    })`;
  return { site: join(folder, 'dist'), warnings: JSON.parse(nodeIn(folder, '-e', script)) };
}

describe("lodash's calls", () => testApp(visit, () => build('lodash')));

testImports(visit, build);

testServer(() => {
  const { site, warnings } = build('lodash-server', { target: 'node' });
  return { script: join(site, 'main.js'), warnings };
});
