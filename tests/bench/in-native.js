// Runs the Google Benchmark programs of cpp/bench. Each of their benchmarks is one contestant.

import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { buildNative } from '../../scripts/lib/cmake.js';

const PROGRAMS = ['kernels', 'view_edits'];
const UNITS_IN_A_MILLISECOND = { ns: 1e6, us: 1e3, ms: 1 };

export async function runNatively({ only }, recorderFor) {
  const folder = await buildNative('bench');
  const report = recorderFor('Native');
  for (const program of PROGRAMS) {
    const output = execFileSync(
      join(folder, 'cpp/bench', program),
      [`--benchmark_filter=${only}`, '--benchmark_min_time=0.2', '--benchmark_format=json'],
      { encoding: 'utf8' },
    );
    // A program prints nothing if the filter matches none of its benchmarks.
    const { benchmarks = [] } = JSON.parse(output || '{}');
    for (const { name, real_time: time, time_unit: unit } of benchmarks)
      report({ group: program, name, times: { mean: time / UNITS_IN_A_MILLISECOND[unit] } });
  }
}
