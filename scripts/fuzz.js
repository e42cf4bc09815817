// Runs each libFuzzer target for some minutes, then the property tests with a new seed.
// `--short` is the fixed, seeded run of the targets that `npm run test:all` makes.

import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildNative } from './lib/cmake.js';
import { onAllCores, runNode, runQuietly } from './lib/run.js';
import { requireTools } from './lib/system-tools.js';

const SHORT_RUNS = { fuzz_columns: 5000, fuzz_order: 3000, fuzz_tuples: 100_000, fuzz_view: 600 };

const { short, minutes } = parseArgs({
  options: {
    short: { type: 'boolean' },
    minutes: { type: 'string', default: '5' },
    yes: { type: 'boolean' },
  },
}).values;

await requireTools(['a C++ compiler', 'CMake', 'Clang with libFuzzer']);
const folder = await buildNative('fuzz');

await onAllCores(Object.entries(SHORT_RUNS), async ([target, shortRuns]) => {
  const corpus = join(folder, `${target}_corpus`);
  mkdirSync(corpus, { recursive: true });
  const extent = short
    ? ['-seed=1', `-runs=${shortRuns}`]
    : [`-max_total_time=${Math.ceil(60 * Number(minutes))}`, corpus];
  const flags = ['-verbosity=0', '-print_funcs=0', '-print_final_stats=1', '-timeout=20'];
  const output = await runQuietly(join(folder, 'tests/native', target), [
    ...flags,
    `-artifact_prefix=${folder}/`,
    ...extent,
  ]);
  console.log(`${target}: ${/executed_units: (\d+)/.exec(output)?.[1]} inputs, no finding.`);
});

if (!short) {
  const env = { ...process.env, PROPERTY_SEED: String(Date.now() % 1e9), PROPERTY_RUNS: '5000' };
  runNode('scripts/test.js', ['--selectProjects', 'library'], { env });
}
