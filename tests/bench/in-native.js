// Runs the Google Benchmark programs of cpp/bench. Each of their benchmarks is one contestant.

import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { buildNative } from '../../scripts/lib/cmake.js';
import { installFromConda } from '../../scripts/lib/conda.js';
import { runQuietly } from '../../scripts/lib/run.js';
import { RACES_IN_THE_MANUAL } from './report/kernels.js';

const IN_THE_MANUAL = `^(${RACES_IN_THE_MANUAL.join('|')})/`;

export async function runNatively({ only = IN_THE_MANUAL }, recorderFor) {
  const arrow = installFromConda('libarrow-compute=25.0.0');
  if (arrow === undefined) console.warn('The race with Arrow C++ is skipped: install micromamba.');
  await runQuietly('cmake', ['--preset', 'bench', `-DORDERBY_ARROW_PREFIX=${arrow ?? ''}`]);
  const folder = await buildNative('bench');
  const report = recorderFor('Native');
  for (const program of ['kernels', 'structs', 'view_edits', ...(arrow ? ['arrow_race'] : [])]) {
    const output = execFileSync(
      join(folder, 'cpp/bench', program),
      [`--benchmark_filter=${only}`, '--benchmark_min_time=0.15', '--benchmark_format=json'],
      { encoding: 'utf8', stdio: 'pipe' },
    );
    // A program prints nothing if the filter matches none of its benchmarks.
    const { benchmarks = [] } = JSON.parse(output || '{}');
    for (const { name, real_time: time, time_unit: unit } of benchmarks)
      report({ group: program, name, times: { mean: time / { ns: 1e6, us: 1e3, ms: 1 }[unit] } });
  }
}
