// Builds the demo into build/demo, and serves it on loopback.

import { join } from 'node:path';
import { installPackages } from './lib/packages.js';
import { root, runNode } from './lib/run.js';
import { serve } from './lib/serve.js';

installPackages();
runNode('scripts/build.js', ['--no-types']);

// Imported only now, since it needs the packages.
const { buildDemo } = await import('./lib/demo.js');
const folder = join(root, 'build', 'demo');
await buildDemo(folder);

const { url } = await serve(folder, { port: Number(process.env.PORT ?? 8080) }).catch(() =>
  serve(folder),
);
console.log(`The demo is at ${url}`);
