// Installs what is missing, builds, and runs every test. With arguments, it runs Jest alone on them.

import { join } from 'node:path';
import { buildNative } from './lib/cmake.js';
import { run, runJest, runNode } from './lib/run.js';
import { installRuntimes, installTestPackages, installTools } from './lib/tools.js';

const jestArguments = process.argv.slice(2);

installTestPackages();
installRuntimes();
if (jestArguments.length === 0) {
  installTools([
    'a C++ compiler',
    'CMake',
    'Emscripten',
    'GoogleTest',
    'Google Benchmark',
    'pdqsort',
    'Clang with libFuzzer',
    'Chromium',
    'Firefox',
    'WebKitWebDriver',
    'Xvfb',
    "JavaScriptCore's jsc",
    'Git',
  ]);
  runNode('scripts/build-core.js', ['--check']);
  run(join(buildNative('tests'), 'tests/native/native_tests'), ['--gtest_brief=1']);
  runNode('scripts/fuzz.js', ['--short']);
  buildNative('bench');
}
runNode('scripts/build.js');
runJest(jestArguments);
