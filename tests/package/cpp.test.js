// The programs in docs/cpp.md, built in both of the ways that the page gives, the library under
// the flags of a parent project, and its compile errors.

import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { codeBlocks } from '../support/code-blocks.js';
import { checkout, consumerProject } from '../support/consumer.js';

const page = readFileSync(join(checkout, 'docs/cpp.md'), 'utf8');
const examples = codeBlocks(page, 'cpp');
const programs = examples.filter((code) => code.includes('int main'));
const [asSubproject, asPackage] = codeBlocks(page, 'cmake');

const WITHOUT_GOOGLE_TEST = '-DCMAKE_DISABLE_FIND_PACKAGE_GTest=ON';
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** Each of the `sources` becomes a program, and takes the place of `app` in the `lines`. */
function build(sources, lines, prepare) {
  const names = sources.map((_, i) => `app${i}`);
  const forEachProgram = (line) => names.map((name) => line.replace(/\bapp\b/g, name)).join('\n');
  const folder = consumerProject({
    ...Object.fromEntries(sources.map((source, i) => [`${names[i]}.cpp`, source])),
    'CMakeLists.txt': `cmake_minimum_required(VERSION 3.21)\nproject(apps CXX)\n${lines.replace(/^.*\(app .*$/gm, forEachProgram)}`,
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

const APP = 'add_executable(app app.cpp)';

function buildAndRun(lines, prepare) {
  const folder = build(programs, `${APP}\n${lines}`, prepare);
  for (const [i, program] of programs.entries())
    expect(run(folder, join(folder, 'app', `app${i}`)).trim()).toBe(
      /Prints: (.*)/.exec(program)[1],
    );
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
    [
      'clang++',
      '-ffast-math',
      'add_compile_options(-O2 -ffinite-math-only -fno-signed-zeros -fno-exceptions -fno-rtti)',
    ],
  ])('%s %s %s', (compiler, flags, options) => {
    const folder = build([source], `${options}\n${APP}\n${asSubproject}`, () => [
      `-DCMAKE_CXX_COMPILER=${compiler}`,
      `-DCMAKE_CXX_FLAGS=${flags}`,
    ]);
    const printed = execFileSync(join(folder, 'app', 'app0'), { input, encoding: 'utf8' });
    expect(printed).toBe(expected.map((order) => `${order.join(' ')} \n`).join(''));
  });
});

describe.each(['g++', 'clang++'])('%s', (compiler) => {
  const WARNINGS = [
    '-Wall',
    '-Wextra',
    '-Wpedantic',
    '-Wshadow',
    '-Wconversion',
    '-Wsign-conversion',
  ];
  const messagesFor = (input) =>
    spawnSync(
      compiler,
      [
        '-std=c++20',
        '-fsyntax-only',
        ...WARNINGS,
        `-I${join(checkout, 'cpp/include')}`,
        '-xc++',
        '-',
      ],
      { input, encoding: 'utf8' },
    ).stderr;

  test('has no warning for the examples', () => {
    for (const example of examples) expect(messagesFor(example)).toBe('');
  });

  test.each([
    ['OrderBy({{.values = std::vector<long double>()}})', 'a column must be'],
    ['OrderBy({{std::string("text")}})', 'a column must be'],
    ['Sort(rows, &Row::tags)', 'a key must give'],
    ['Sort(rows, &Row::id, orderby::By(&Other::id, {}))', 'a key must be a member of the row'],
    ['Sort(std::as_const(rows), &Row::id)', 'Sort needs a random-access range'],
  ])('has one short error for %s', (call, reason) => {
    const lines = messagesFor(`#include <orderby/orderby.h>
      struct Row { int id; std::vector<int> tags; };
      struct Other { int id; };
      auto Call([[maybe_unused]] std::vector<Row>& rows) { return orderby::${call}; }`).split('\n');
    expect(lines.filter((line) => line.includes('error:'))).toEqual([
      expect.stringContaining(`orderby: ${reason}`),
    ]);
    expect(lines.length).toBeLessThan(20);
  });
});

test('the CMake package has the version of the npm package', () => {
  const read = (file) => readFileSync(join(checkout, file), 'utf8');
  expect(read('CMakeLists.txt')).toContain(`VERSION ${JSON.parse(read('package.json')).version} `);
});
