// Runs each race of sortAsync in a new process and a new page, so that none collects another's rows.
// `npm run bench -- --pauses` starts this with its options as JSON.

import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../../../scripts/lib/run.js';
import { launchChromium } from '../../support/chromium.js';
import { runScript } from '../../support/run-script.js';
import { labelOf } from '../labels.js';
import { writePages } from '../report/pages.js';
import { describeMachine } from '../saved-run.js';
import { RACES } from './races.js';
import { figureTable, targetTable } from './report.js';

const { hosts, only = '', write } = JSON.parse(process.argv[2]);
const cases = [1e6, 3e6]
  .flatMap((rows) => RACES.map(({ name, share }) => ({ name, share, rows })))
  .filter((each) => new RegExp(only).test(labelOf(each)));

async function runOn(host, race) {
  const results = [];
  for (const each of cases) {
    results.push({ ...each, ...(await race(each)) });
    console.log(host, JSON.stringify(results.at(-1)));
  }
  return { host, results };
}

/** The peer's timer never stops. */
const runInNode = () =>
  runOn(`Node ${process.versions.node.split('.')[0]}`, ({ name, rows }) =>
    runScript(`import { createRequire } from 'node:module';
      import { race } from './tests/bench/pauses/races.js';
      const { sortAsync } = createRequire(process.cwd() + '/tests/')('js-coroutines');
      console.log(JSON.stringify(await race(${JSON.stringify(name)}, ${rows}, sortAsync)));
      process.exit();`),
  );

async function runInChromium() {
  const outfile = join(root, 'build', 'pauses-page.js');
  await build({ entryPoints: [join(import.meta.dirname, 'page.js')], bundle: true, outfile });
  const browser = await launchChromium();
  try {
    return await runOn(`Chromium ${browser.version().split('.')[0]}`, async ({ name, rows }) => {
      const page = await browser.newPage();
      await page.addScriptTag({ path: outfile });
      const result = await page.evaluate((args) => window.race(...args), [name, rows]);
      await page.close();
      return result;
    });
  } finally {
    await browser.close();
  }
}

const runs = [];
if (hosts.includes('node')) runs.push(await runInNode());
if (hosts.includes('chromium')) runs.push(await runInChromium());
console.log(`\n${targetTable(runs)}`);
console.log(`\nThe run took ${(process.uptime() / 60).toFixed(1)} minutes.`);
if (write)
  await writePages({ 'docs/benchmarks.md': { pauses: figureTable(runs, describeMachine()) } });
