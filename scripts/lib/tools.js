// Finds and installs what the scripts need. It imports no npm package, since none may be there yet.

import { existsSync, readdirSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { outputOf, root, run } from './run.js';

/** @param {...string} names */
function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((file) => existsSync(file));
}

export function findChromium() {
  return process.env.CHROMIUM ?? onPath('chromium', 'chromium-browser', 'google-chrome');
}

export function findFirefox() {
  return process.env.FIREFOX ?? onPath('firefox-esr', 'firefox');
}

export function findJsc() {
  return process.env.JSC ?? onPath('jsc');
}

export const NEWER_NODES = [22, 24];

/** @param {number} major */
const nodePrefix = (major) => join(root, 'build', `node-${major}`);

/** @param {number} major */
export function findNode(major) {
  const installed = join(nodePrefix(major), 'bin', 'node');
  return process.env[`NODE_${major}`] ?? (existsSync(installed) ? installed : undefined);
}

/** @param {string} header */
function hasHeader(header) {
  const prefixes = ['/usr', '/usr/local', '/opt/homebrew'];
  return prefixes.some((prefix) => existsSync(join(prefix, 'include', header)));
}

function hasLibFuzzer() {
  const folder = outputOf('clang++', ['-print-runtime-dir'])?.trim() ?? '';
  return existsSync(folder) && readdirSync(folder).some((name) => name.includes('fuzzer'));
}

function libFuzzerPackage() {
  const version = /clang-(\d+)/.exec(outputOf('apt-cache', ['depends', 'clang']) ?? '')?.[1];
  return `libclang-rt-${version}-dev`;
}

/** Each tool's test, and its packages by Debian's names. */
const TOOLS = {
  'a C++ compiler': { isThere: () => onPath('c++') && onPath('make'), apt: () => ['g++', 'make'] },
  CMake: { isThere: () => onPath('cmake'), apt: () => ['cmake'] },
  Emscripten: { isThere: () => onPath('emcmake'), apt: () => ['emscripten'] },
  GoogleTest: { isThere: () => hasHeader('gtest/gtest.h'), apt: () => ['libgtest-dev'] },
  'Google Benchmark': {
    isThere: () => hasHeader('benchmark/benchmark.h'),
    apt: () => ['libbenchmark-dev'],
  },
  pdqsort: { isThere: () => hasHeader('pdqsort.h'), apt: () => ['pdqsort-dev'] },
  'Clang with libFuzzer': { isThere: hasLibFuzzer, apt: () => ['clang', libFuzzerPackage()] },
  'clang-format': { isThere: () => onPath('clang-format'), apt: () => ['clang-format'] },
  'clang-tidy': { isThere: () => onPath('clang-tidy'), apt: () => ['clang-tidy'] },
  Chromium: { isThere: findChromium, apt: () => [firstKnown('chromium', 'chromium-browser')] },
  Firefox: { isThere: findFirefox, apt: () => [firstKnown('firefox-esr', 'firefox')] },
  WebKitWebDriver: { isThere: () => onPath('WebKitWebDriver'), apt: () => ['webkit2gtk-driver'] },
  Xvfb: { isThere: () => onPath('Xvfb'), apt: () => ['xvfb'] },
  "JavaScriptCore's jsc": {
    isThere: findJsc,
    apt: () => [firstKnown('libjavascriptcoregtk-4.0-bin', 'libjavascriptcoregtk-bin')],
  },
  Git: { isThere: () => onPath('git'), apt: () => ['git'] },
};

/**
 * @param {string} debian
 * @param {string} ubuntu
 */
function firstKnown(debian, ubuntu) {
  return outputOf('apt-cache', ['show', debian])?.includes('Version:') ? debian : ubuntu;
}

/** @param {string[]} args */
function aptGet(args) {
  const command = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args];
  if (process.getuid?.() !== 0) command.unshift('sudo');
  run(command[0], command.slice(1), { stdio: ['inherit', 'ignore', 'inherit'] });
}

/**
 * Installs the missing tools on Debian and Ubuntu. Elsewhere it names them and ends the script.
 * @param {(keyof typeof TOOLS)[]} names
 */
export function installTools(names) {
  const missing = names.filter((name) => !TOOLS[name].isThere());
  if (missing.length === 0) return;
  if (!onPath('apt-get')) {
    console.error(`Please install ${missing.join(', ')}, and run this again.`);
    console.error('A host that is not on the PATH can be named by CHROMIUM, FIREFOX or JSC.');
    process.exit(1);
  }
  console.log(`Installing ${missing.join(', ')} with apt-get.`);
  aptGet(['update']);
  const packages = missing.flatMap((name) => TOOLS[name].apt());
  aptGet(['install', '--yes', '--no-install-recommends', ...packages]);
}

/** @param {string} folder A folder of the checkout that has a manifest and a lock file. */
function installLocked(folder) {
  const cwd = join(root, folder);
  const installed = join(cwd, 'node_modules', '.package-lock.json');
  const lock = join(cwd, 'package-lock.json');
  if (existsSync(installed) && statSync(installed).mtimeMs >= statSync(lock).mtimeMs) return;
  const flags = ['--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
  run('npm', ['ci', '--include=dev', '--include=optional', ...flags], { cwd });
}

/** What builds the package and the demo. */
export function installBuildPackages() {
  installLocked('.');
}

/** Those, and what the tests, linters and benchmarks import. */
export function installTestPackages() {
  installBuildPackages();
  installLocked('tools');
  // A manifest in tests/ itself would stop the tests from importing the package by its own name.
  const link = join(root, 'tests', 'node_modules');
  if (existsSync(link)) return;
  rmSync(link, { force: true });
  symlinkSync(join('..', 'tools', 'node_modules'), link, 'junction');
}

/** Node's makers publish no binary on npm, and Debian has one version, so conda-forge's is used. */
function installNewerNodes() {
  for (const major of NEWER_NODES.filter((version) => !findNode(version))) {
    if (onPath('micromamba')) {
      const source = ['--override-channels', '--channel', 'conda-forge', `nodejs=${major}`];
      run('micromamba', ['create', '--quiet', '--yes', '--prefix', nodePrefix(major), ...source]);
    } else {
      console.warn(`Node ${major}'s tests are skipped: install micromamba, or set NODE_${major}.`);
    }
  }
}

/** The binaries of Bun, Deno, workerd and newer Nodes, which only the host tests start. */
export function installRuntimes() {
  installLocked('tools/runtimes');
  installNewerNodes();
}
