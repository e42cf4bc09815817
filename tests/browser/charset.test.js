// The inlined core and the signs of currencies are text, which a minifier rewrites and a browser may
// decode by the page's charset.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';
import { useChromium } from '../support/chromium.js';
import { dependency, nodeIn } from '../support/consumer.js';
import { bundledProject } from '../support/reference-sorts.js';

const { open } = useChromium();

const APP = `import { sort } from 'orderby-wasm';
  import { sortedView } from 'orderby-wasm/view';
  const prices = ['2.5', '-1', '10'].map((amount) => unescape('%u20ac') + amount);
  window.outcome = [...sort([0, 1, 2], { by: (i) => prices[i], as: new Intl.NumberFormat('en') }), ...sortedView(['b', 'A'])].join();`;

const MINIFIERS = {
  'esbuild, writing UTF-8': (folder) =>
    transformSync(readFileSync(join(folder, 'bundle.js')), { minify: true, charset: 'utf8' }).code,
  Terser: (folder) => nodeIn(folder, dependency('terser/bin/terser'), 'bundle.js', '-c', '-m'),
};

test.each(Object.keys(MINIFIERS))('a sort survives %s, in any charset', async (name) => {
  const folder = bundledProject(APP);
  writeFileSync(join(folder, 'small.js'), MINIFIERS[name](folder));
  for (const charset of ['windows-1252', 'shift_jis']) {
    // A file has no headers, so the script is read in the page's charset.
    const file = join(folder, `${charset}.html`);
    writeFileSync(
      file,
      `<!doctype html><meta charset="${charset}"><script src="small.js"></script>`,
    );
    const page = await open(pathToFileURL(file).href);
    expect([await page.evaluate(() => window.outcome), page.logged]).toEqual(['1,0,2,A,b', []]);
  }
});
