// The program in docs/cpp.md, built in both of the ways that the page gives.

import { execFileSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { codeBlocks } from '../support/code-blocks.js';
import { checkout, consumerProject } from '../support/consumer.js';

const page = readFileSync(join(checkout, 'docs/cpp.md'), 'utf8');
const [program] = codeBlocks(page, 'cpp');
const [asSubproject, asPackage] = codeBlocks(page, 'cmake');

const WITHOUT_GOOGLE_TEST = '-DCMAKE_DISABLE_FIND_PACKAGE_GTest=ON';
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

function buildAndRun(lines, prepare) {
  const folder = consumerProject({
    'main.cpp': program,
    'CMakeLists.txt': `cmake_minimum_required(VERSION 3.21)\nproject(app CXX)\nadd_executable(app main.cpp)\n${lines}`,
  });
  symlinkSync(checkout, join(folder, 'orderby-wasm'), 'junction');
  const flags = prepare(folder);
  run(
    folder,
    'cmake',
    '-B',
    'app',
    WITHOUT_GOOGLE_TEST,
    '-DCMAKE_EXPORT_COMPILE_COMMANDS=ON',
    ...flags,
  );
  run(folder, 'cmake', '--build', 'app', '--parallel', '2');
  expect(run(folder, join(folder, 'app', 'app')).trim()).toBe(/Prints: (.*)/.exec(program)[1]);
  expect(readFileSync(join(folder, 'app/compile_commands.json'), 'utf8')).not.toMatch(
    / -W| -O|-fsanitize/,
  );
}

test('by add_subdirectory', () => buildAndRun(asSubproject, () => []));

test('by cmake --install and find_package', () =>
  buildAndRun(asPackage, (folder) => {
    run(
      folder,
      'cmake',
      '-S',
      'orderby-wasm',
      '-B',
      'build',
      '-DBUILD_TESTING=OFF',
      WITHOUT_GOOGLE_TEST,
    );
    run(folder, 'cmake', '--build', 'build', '--parallel', '2');
    run(folder, 'cmake', '--install', 'build', '--prefix', 'prefix');
    return [`-DCMAKE_PREFIX_PATH=${join(folder, 'prefix')}`];
  }));

test('the CMake package has the version of the npm package', () => {
  const read = (file) => readFileSync(join(checkout, file), 'utf8');
  expect(read('CMakeLists.txt')).toContain(`VERSION ${JSON.parse(read('package.json')).version} `);
});
