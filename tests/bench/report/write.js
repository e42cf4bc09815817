// Writes the generated docs from the saved run. It measures nothing, and writes all or none.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { root } from '../../../scripts/lib/run.js';
import { savedRun } from '../saved-run.js';
import { chartOf } from './chart.js';
import { costsOf, sizesOf } from './costs.js';
import { figuresOf } from './figures.js';
import { headlinesOf } from './headlines.js';
import { kernelsOf } from './kernels.js';
import { summaryOf } from './summary.js';

const pathOf = (name) => join(root, name);
const read = (name) => readFileSync(pathOf(name), 'utf8');
const style = await resolveConfig(pathOf('README.md'));
const tidy = (text) => format(text, { ...style, parser: 'markdown' });

/** Puts a part between the markers of its name. */
function fill(page, [name, part]) {
  const place = new RegExp(`(?<=<!-- generated: ${name} -->)[^]*?(?=<!-- end -->)`);
  if (!place.test(page)) throw new Error(`The page has no markers for ${name}.`);
  return page.replace(place, () => `\n\n${part}\n\n`);
}

const { machine, hosts } = savedRun();
const runs = [hosts.node, hosts.chromium];
const filled = (name, parts) => tidy(Object.entries(parts).reduce(fill, read(name)));
const { kilobytesOf, sizeTable, sizeSentence } = sizesOf();
const { memory, startUp } = costsOf(runs[0]);
const files = {
  'README.md': await filled('README.md', {
    ...headlinesOf(runs, kilobytesOf),
    sizes: sizeSentence,
  }),
  'docs/benchmarks.md': await filled('docs/benchmarks.md', summaryOf(runs, machine)),
  'docs/benchmarks.svg': chartOf(runs),
  'docs/errors.md': await filled('docs/errors.md', { memory }),
  'docs/figures.md': await tidy(`${figuresOf(runs)}\n\n${kernelsOf(hosts.native)}`),
  'docs/hosts.md': await filled('docs/hosts.md', { sizes: sizeTable, 'start-up': startUp }),
};
for (const [name, text] of Object.entries(files)) writeFileSync(pathOf(name), text);
console.log(`\nWrote ${Object.keys(files).join(', ')}.`);
