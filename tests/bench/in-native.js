// Runs the Google Benchmark program of cpp/bench. Each of its benchmarks is one contestant.

import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { buildNative } from '../../scripts/lib/cmake.js';
import { ITEMS, KERNELS } from './report/kernels.js';

const IN_THE_MANUAL = `^(${Object.keys(KERNELS).join('|')})/${ITEMS}/`;

export async function runNatively({ only = IN_THE_MANUAL }, recorderFor) {
  const folder = await buildNative('bench');
  const report = recorderFor('Native');
  for (const program of ['kernels', 'view_edits']) {
    const output = execFileSync(
      join(folder, 'cpp/bench', program),
      [`--benchmark_filter=${only}`, '--benchmark_min_time=0.2', '--benchmark_format=json'],
      { encoding: 'utf8', stdio: 'pipe' },
    );
    // A program prints nothing if the filter matches none of its benchmarks.
    const { benchmarks = [] } = JSON.parse(output || '{}');
    for (const { name, real_time: time, time_unit: unit } of benchmarks)
      report({ group: program, name, times: { mean: time / { ns: 1e6, us: 1e3, ms: 1 }[unit] } });
  }
}
