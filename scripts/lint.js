// Checks formatting, lints and types. With --fix it formats, and applies ESLint's fixes.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { configureNative } from './lib/cmake.js';
import { installToolPackages } from './lib/packages.js';
import { capture, onAllCores, outputOf, root, run, runNode } from './lib/run.js';
import { requireTools } from './lib/system-tools.js';

const fix = process.argv.includes('--fix');

const cppFiles = ['cpp', 'tests/native'].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(?:cpp|h)$/.test(name))
    .map((name) => join(folder, name)),
);

/** Each C++ source, with the arguments that tell clang-tidy how it is compiled. */
async function clangTidyRuns() {
  const forWasm = [
    '--',
    '-std=c++20',
    '-Icpp',
    ...(outputOf('em++', ['--cflags'])?.trim().split(/\s+/) ?? []),
  ];
  const runs = new Map(
    cppFiles.filter((file) => /wasm.*\.cpp$/.test(file)).map((file) => [file, forWasm]),
  );
  for (const preset of /** @type {const} */ (['fuzz', 'bench', 'tests'])) {
    const folder = await configureNative(preset);
    for (const { file } of JSON.parse(readFileSync(join(folder, 'compile_commands.json'), 'utf8')))
      runs.set(file, ['-p', folder]);
  }
  return Array.from(runs, ([file, args]) => ['--quiet', file, ...args]);
}

await requireTools(
  fix
    ? ['clang-format']
    : [
        'clang-format',
        'clang-tidy',
        'a C++ compiler',
        'CMake',
        'Clang with libFuzzer',
        'Emscripten',
        'GoogleTest',
        'Google Benchmark',
        'pdqsort',
        'Highway',
      ],
);
installToolPackages(['lint']);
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
  await onAllCores(await clangTidyRuns(), async (args) => {
    const { isOk, output } = await capture('clang-tidy', args);
    if (isOk) return;
    console.error(output);
    process.exitCode = 1;
  });
}
