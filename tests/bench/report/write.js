// Writes the generated docs from the saved results. It measures nothing, and writes all or none.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'prettier';
import { root } from '../../../scripts/lib/run.js';
import { savedRun } from '../saved-runs.js';
import { chartOf } from './chart.js';
import { figuresOf } from './figures.js';
import { KERNELS_HEADING, kernelsOf } from './kernels.js';
import { isCities } from './ratios.js';
import { summaryOf } from './summary.js';

const pathOf = (name) => join(root, 'docs', name);
const read = (name) => readFileSync(pathOf(name), 'utf8');
const tidy = (text) => format(text, { parser: 'markdown' });

function requiredRun(kind) {
  const run = savedRun(kind);
  if (run?.results.some(isCities)) return run;
  throw new Error(`No full run is saved for ${kind}. Run \`npm run bench -- --host ${kind}\`.`);
}

/** Puts a part between the markers of its name. */
function fill(page, [name, part]) {
  const place = new RegExp(`(?<=<!-- generated: ${name} -->)[^]*?(?=<!-- end -->)`);
  if (!place.test(page)) throw new Error(`The page has no markers for ${name}.`);
  return page.replace(place, () => `\n\n${part}\n\n`);
}

/** Without a full native run, the page keeps the kernels that it has. */
function kernelSection() {
  const run = savedRun('native');
  const measured = run && kernelsOf(run);
  return measured ?? KERNELS_HEADING + read('figures.md').split(KERNELS_HEADING)[1];
}

const runs = ['node', 'chromium'].map(requiredRun);
const files = {
  'benchmarks.md': await tidy(Object.entries(summaryOf(runs)).reduce(fill, read('benchmarks.md'))),
  'benchmarks.svg': chartOf(runs),
  'figures.md': await tidy(`${figuresOf(runs)}\n\n${kernelSection()}`),
};
for (const [name, text] of Object.entries(files)) writeFileSync(pathOf(name), text);
console.log(`\nWrote ${Object.keys(files).join(', ')} in docs/. The README's gains are by hand.`);
