// Checks formatting, lints and types. With --fix it formats, and applies ESLint's fixes.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { configureNative } from './lib/cmake.js';
import { outputOf, root, run, runNode, runOnAllCores } from './lib/run.js';
import { installTestPackages, installTools } from './lib/tools.js';

const fix = process.argv.includes('--fix');

const cppFiles = ['cpp', 'tests/native'].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(?:cpp|h)$/.test(name))
    .map((name) => join(folder, name)),
);

/** @param {'tests' | 'fuzz' | 'bench'} target */
function sourcesOf(target) {
  const folder = configureNative(target);
  /** @type {{ file: string }[]} */
  const commands = JSON.parse(readFileSync(join(folder, 'compile_commands.json'), 'utf8'));
  return commands.map(({ file }) => /** @type {const} */ ([file, folder]));
}

async function runClangTidy() {
  installTools([
    'a C++ compiler',
    'CMake',
    'Clang with libFuzzer',
    'clang-tidy',
    'Emscripten',
    'GoogleTest',
    'Google Benchmark',
    'pdqsort',
  ]);
  const sources = new Map([...sourcesOf('fuzz'), ...sourcesOf('bench'), ...sourcesOf('tests')]);
  const emscriptenFlags = outputOf('em++', ['--cflags'])?.trim().split(/\s+/) ?? [];
  await runOnAllCores('clang-tidy', [
    ...Array.from(sources, ([file, folder]) => ['--quiet', '-p', folder, file]),
    ['--quiet', 'cpp/bindings.cpp', '--', '-std=c++20', '-Icpp', ...emscriptenFlags],
  ]);
}

installTestPackages();
installTools(['clang-format']);
// The demo is typed against the package's declarations.
runNode('scripts/build.js');

runNode('tools/node_modules/eslint/bin/eslint.js', ['--max-warnings=0', ...(fix ? ['--fix'] : [])]);
runNode('tools/node_modules/prettier/bin/prettier.cjs', [
  fix ? '--write' : '--check',
  '--log-level=warn',
  '.',
]);
run('clang-format', [...(fix ? ['-i'] : ['--dry-run', '--Werror']), ...cppFiles]);

if (!fix) {
  for (const project of ['.', 'demo', 'scripts'])
    runNode('node_modules/typescript/bin/tsc', ['-p', project]);
  await runClangTidy();
}
