// Writes the generated docs from the saved run. It measures nothing.

import { savedRun } from '../saved-run.js';
import { chartOf } from './chart.js';
import { costsOf, sizesOf } from './costs.js';
import { figuresOf } from './figures.js';
import { headlinesOf } from './headlines.js';
import { kernelsOf } from './kernels.js';
import { writePages } from './pages.js';
import { summaryOf } from './summary.js';

const { machine, hosts } = savedRun();
const runs = [hosts.node, hosts.chromium];
const { kilobytesOf, sizeTable, sizeSentence } = sizesOf();
const { memory, startUp } = costsOf(runs[0]);
await writePages({
  'README.md': { ...headlinesOf(runs, kilobytesOf), sizes: sizeSentence },
  'docs/benchmarks.md': summaryOf(runs, machine),
  'docs/benchmarks.svg': chartOf(runs),
  'docs/errors.md': { memory },
  'docs/figures.md': `${figuresOf(runs)}\n\n${kernelsOf(hosts.native)}`,
  'docs/hosts.md': { sizes: sizeTable, 'start-up': startUp },
});
