// Compiles cpp/ into js/generated/. With --check it changes nothing, and fails if that is stale.

import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildWasm } from './lib/cmake.js';
import { outputOf, root } from './lib/run.js';
import { viewFunctionsIn } from './lib/view-code.js';

function hashOfSources() {
  const files = readdirSync(join(root, 'cpp'), { recursive: true, encoding: 'utf8' })
    .map((name) => `cpp/${name.replaceAll('\\', '/')}`)
    .filter((name) => /\.(?:cpp|h|js)$/.test(name) && !name.startsWith('cpp/bench/'))
    .sort();
  const hash = createHash('sha256');
  for (const file of ['CMakeLists.txt', ...files])
    hash.update(file).update(readFileSync(join(root, file)));
  return hash.digest('hex');
}

/** @param {string} name */
const generated = (name) => join(root, 'js', 'generated', name);
const built = buildWasm();
const toolchain = `Emscripten ${/\d+\.\d+\.\d+/.exec(outputOf('emcc', ['--version']) ?? '')?.[0]}.`;
const sources = `Sources: ${hashOfSources()}`;
const header = `// @generated with core.wasm by \`npm run build:core\`; do not edit.\n// ${toolchain} ${sources}\n`;
const files = {
  'glue.cjs': Buffer.from(header + readFileSync(join(built, 'core.js'), 'utf8')),
  'core.wasm': readFileSync(join(built, 'core.wasm')),
  'view-functions.json': Buffer.from(`${JSON.stringify(viewFunctionsIn(built))}\n`),
};

if (process.argv.includes('--check')) {
  const glue = readFileSync(generated('glue.cjs'), 'utf8');
  // Another Emscripten gives other bytes, so then only the sources can be compared.
  const isFresh = glue.includes(toolchain)
    ? Object.entries(files).every(([name, bytes]) => bytes.equals(readFileSync(generated(name))))
    : glue.includes(sources);
  if (!isFresh) {
    console.error(
      'js/generated/ does not match cpp/. Run `npm run build:core` and commit the result.',
    );
    process.exit(1);
  }
  console.log('js/generated/ matches cpp/.');
} else {
  for (const [name, bytes] of Object.entries(files)) writeFileSync(generated(name), bytes);
}
