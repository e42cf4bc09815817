// `npm test` runs the quick part, `--rest` all that it leaves out, and `--all` both. Other arguments
// go to Jest, which then runs alone.

import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { buildNative } from './lib/cmake.js';
import { installNewerNodes, installServers } from './lib/conda.js';
import { GROUPS, groupsUsedBy, installToolPackages } from './lib/packages.js';
import { fail, JEST, onAllCores, outputOf, run, runNode, runQuietly } from './lib/run.js';
import { missingTools, requireTools } from './lib/system-tools.js';

/** @type {Record<string, import('./lib/system-tools.js').Tool[]>} */
const TOOLS_FOR = {
  native: ['a C++ compiler', 'CMake', 'GoogleTest'],
  builds: ['Emscripten', 'Clang with libFuzzer', 'Google Benchmark', 'pdqsort', 'Highway'],
  hosts: [
    'a C++ compiler',
    'Clang with libFuzzer',
    'CMake',
    'Chromium',
    'Firefox',
    'WebKitWebDriver',
    'Xvfb',
    "JavaScriptCore's jsc",
    'Git',
  ],
};

const given = process.argv.slice(2);
const hasQuick = !given.includes('--rest');
const hasRest = !hasQuick || given.includes('--all');
const jestArguments = given.filter((arg) => !['--all', '--rest', '--yes'].includes(arg));

/** GoogleTest uses one core, so each core gets a share of the tests. */
async function runNativeTests() {
  const program = join(await buildNative('tests'), 'tests/native/native_tests');
  const shares = availableParallelism();
  await onAllCores([...Array(shares).keys()], async (share) => {
    const env = { ...process.env, GTEST_TOTAL_SHARDS: `${shares}`, GTEST_SHARD_INDEX: `${share}` };
    console.log((await runQuietly(program, ['--gtest_brief=1'], { env })).trim());
  });
}

async function runJest() {
  const projects = [
    ...(hasQuick ? ['library'] : []),
    ...(hasRest ? ['memory', 'fallback', 'servers', 'installed'] : []),
  ];
  const isChosen = jestArguments.some((arg) => arg.startsWith('--selectProjects'));
  const args = [...JEST, ...jestArguments, ...(isChosen ? [] : ['--selectProjects', ...projects])];

  installToolPackages([]);
  const files = outputOf(process.execPath, [...args, '--listTests'])
    ?.split(/\r?\n/)
    .filter((line) => line.endsWith('.test.js'));
  if (files?.length === 0)
    fail('No suite matches. `npm run test:all -- <pattern>` looks among all of them.');
  if (files?.some((file) => /tests.(?:package|browser|demo).[^/\\]*$/.test(file))) {
    await requireTools(TOOLS_FOR.hosts);
    installToolPackages(GROUPS.filter((group) => group !== 'bench'));
    installNewerNodes();
  } else {
    installToolPackages(groupsUsedBy(files ?? []));
  }
  if (files?.some((file) => /tests.servers.[^/\\]*$/.test(file))) {
    installServers();
    // The tests of SQLite use the one that is built into Node 24.
    installNewerNodes();
  }
  runNode('scripts/build.js');
  run(process.execPath, args);
}

if (jestArguments.length > 0) {
  await runJest();
} else {
  const lacking = missingTools(TOOLS_FOR.native);
  if (hasRest) await requireTools([...new Set(Object.values(TOOLS_FOR).flat())]);
  // The native tests are in the quick part where their tools were there, and otherwise in the rest.
  if (lacking.length === 0 ? hasQuick : hasRest) await runNativeTests();
  if (hasRest) {
    runNode('scripts/build-core.js', ['--check']);
    runNode('scripts/fuzz.js', ['--short']);
    await buildNative('bench');
  }
  await runJest();
  if (!hasRest) {
    if (lacking.length > 0)
      console.log(`\nLeft out for want of ${lacking.join(', ')}: the native tests.`);
    console.log(`
Left out: the rebuilt core, the fuzzers, memory and limits, all suites again on the fallback, the databases,
the installed package, browsers, other runtimes and the demo. \`npm run test:all\` runs everything.`);
  }
}
