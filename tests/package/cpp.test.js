// The program in docs/cpp.md, built in both of the ways that the page gives, and the library under
// the flags of a parent project.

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

function build(source, lines, prepare) {
  const folder = consumerProject({
    'main.cpp': source,
    'CMakeLists.txt': `cmake_minimum_required(VERSION 3.21)\nproject(app CXX)\n${lines}`,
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
  return folder;
}

const APP = 'add_executable(app main.cpp)';

function buildAndRun(lines, prepare) {
  const folder = build(program, `${APP}\n${lines}`, prepare);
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

describe(`a parent's flags change no order`, () => {
  const source = readFileSync(join(checkout, 'tests/native/print_orders.cpp'), 'utf8');
  const NUMBERS = [
    [0.4, 0.3, 0.2, 0.1, 1.25, 1.2],
    [2, NaN, -1, Infinity, 0.5, -Infinity, NaN],
    [3, NaN, 0, -0, 0, -2],
    [0, -0, 0.5, -0, 0],
    [1e-310, 5e-324, 0, -5e-324, 1],
    [2 ** 53 + 2, 2 ** 53, 2 ** 63, -(2 ** 63), 1e300],
  ];
  const input = [
    ...NUMBERS.map((list) => `numbers ${list.map((n) => (Object.is(n, -0) ? '-0' : n)).join(' ')}`),
    'text é a10 Z A9 É',
  ].join('\n');
  const orderOf = (list) =>
    [...list.keys()].sort((a, b) => isNaN(list[a]) - isNaN(list[b]) || list[a] - list[b] || 0);
  const expected = [...NUMBERS.map(orderOf), [3, 1, 2, 4, 0]];

  // Linking with -ffast-math or -Ofast also makes the processor take subnormal numbers for zero.
  test.each([
    ['g++', '-Ofast -flto -funsigned-char -fshort-enums -fsingle-precision-constant', ''],
    ['clang++', '-ffast-math', 'add_compile_options(-O2 -ffinite-math-only -fno-signed-zeros)'],
  ])('%s %s %s', (compiler, flags, options) => {
    const folder = build(source, `${options}\n${APP}\n${asSubproject}`, () => [
      `-DCMAKE_CXX_COMPILER=${compiler}`,
      `-DCMAKE_CXX_FLAGS=${flags}`,
    ]);
    const printed = execFileSync(join(folder, 'app', 'app'), { input, encoding: 'utf8' });
    expect(printed).toBe(expected.map((order) => `${order.join(' ')} \n`).join(''));
  });
});

test('the CMake package has the version of the npm package', () => {
  const read = (file) => readFileSync(join(checkout, file), 'utf8');
  expect(read('CMakeLists.txt')).toContain(`VERSION ${JSON.parse(read('package.json')).version} `);
});
