// Runs each libFuzzer target for some minutes, then the property tests with a new seed.
// `--short` is the fixed, seeded run of the targets that `npm test` makes.

import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildNative } from './lib/cmake.js';
import { runJest, runNode } from './lib/run.js';
import { installTestPackages, installTools } from './lib/tools.js';

const SHORT_RUNS = { fuzz_order: 3000, fuzz_tuples: 100_000, fuzz_view: 600 };

const { short, minutes } = parseArgs({
  options: { short: { type: 'boolean' }, minutes: { type: 'string', default: '5' } },
}).values;

installTools(['a C++ compiler', 'CMake', 'Clang with libFuzzer']);
const folder = buildNative('fuzz');

for (const [target, shortRuns] of Object.entries(SHORT_RUNS)) {
  const corpus = join(folder, `${target}_corpus`);
  mkdirSync(corpus, { recursive: true });
  const extent = short
    ? ['-seed=1', `-runs=${shortRuns}`]
    : [`-max_total_time=${Math.ceil(60 * Number(minutes))}`, corpus];
  const flags = ['-verbosity=0', '-print_final_stats=1', '-timeout=20'];
  const { status, stderr } = spawnSync(
    join(folder, 'tests/native', target),
    [...flags, `-artifact_prefix=${folder}/`, ...extent],
    { encoding: 'utf8', maxBuffer: Infinity },
  );
  if (status !== 0) {
    console.error(stderr);
    process.exit(1);
  }
  console.log(`${target}: ${/executed_units: (\d+)/.exec(stderr)?.[1]} inputs, no finding.`);
}

if (!short) {
  installTestPackages();
  runNode('scripts/build.js', ['--no-types']);
  const seed = String(Date.now() % 1e9);
  runJest(['--selectProjects', 'library'], { PROPERTY_SEED: seed, PROPERTY_RUNS: '5000' });
}
