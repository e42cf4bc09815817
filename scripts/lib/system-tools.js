// Finds the programs and C++ libraries that the scripts need, and installs them with consent.

import { existsSync, readdirSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { createInterface } from 'node:readline/promises';
import { fail, outputOf, run } from './run.js';

const ENDINGS = process.platform === 'win32' ? ['.exe', '.cmd', '.bat'] : [''];
const pathFolders = () => (process.env.PATH ?? '').split(delimiter);

/**
 * The first of these programs that is on the PATH.
 * @param {...string} names
 */
export function onPath(...names) {
  return names
    .flatMap((name) => ENDINGS.map((ending) => name + ending))
    .flatMap((file) => pathFolders().map((folder) => join(folder, file)))
    .find((file) => existsSync(file));
}

/**
 * Browsers are not on the PATH on macOS or Windows.
 * @param {string} onMac
 * @param {string} onWindows
 */
function installedApp(onMac, onWindows) {
  const files = [join('/Applications', onMac), join(process.env.ProgramFiles ?? '/', onWindows)];
  return files.find((file) => existsSync(file));
}

export function findChromium() {
  return (
    process.env.CHROMIUM ??
    onPath('chromium', 'chromium-browser', 'google-chrome') ??
    installedApp(
      'Google Chrome.app/Contents/MacOS/Google Chrome',
      'Google/Chrome/Application/chrome.exe',
    )
  );
}

export function findFirefox() {
  return (
    process.env.FIREFOX ??
    onPath('firefox-esr', 'firefox') ??
    installedApp('Firefox.app/Contents/MacOS/firefox', 'Mozilla Firefox/firefox.exe')
  );
}

export function findJsc() {
  return process.env.JSC ?? onPath('jsc');
}

/** @param {string} header */
function hasHeader(header) {
  const named = process.env.CMAKE_PREFIX_PATH?.split(delimiter) ?? [];
  const prefixes = [...named, ...pathFolders().map((folder) => dirname(folder))];
  return prefixes.some((prefix) => existsSync(join(prefix, 'include', header)));
}

function hasLibFuzzer() {
  const folder = outputOf('clang++', ['-print-runtime-dir'])?.trim() ?? '';
  return existsSync(folder) && readdirSync(folder).some((name) => name.includes('fuzzer'));
}

function libFuzzerPackage() {
  const version = /clang-(\d+)/.exec(outputOf('apt-cache', ['depends', 'clang']) ?? '')?.[1];
  return version ? `libclang-rt-${version}-dev` : 'libclang-rt-dev';
}

/** Each tool's test, and its packages by Debian's names. */
const TOOLS = {
  'a C++ compiler': {
    isThere: () => onPath('c++', 'g++', 'clang++') && onPath('make', 'ninja'),
    apt: () => ['g++', 'make'],
  },
  CMake: { isThere: () => onPath('cmake'), apt: () => ['cmake'] },
  Emscripten: { isThere: () => onPath('emcmake'), apt: () => ['emscripten'] },
  GoogleTest: { isThere: () => hasHeader('gtest/gtest.h'), apt: () => ['libgtest-dev'] },
  'Google Benchmark': {
    isThere: () => hasHeader('benchmark/benchmark.h'),
    apt: () => ['libbenchmark-dev'],
  },
  pdqsort: { isThere: () => hasHeader('pdqsort.h'), apt: () => ['pdqsort-dev'] },
  Highway: { isThere: () => hasHeader('hwy/contrib/sort/vqsort.h'), apt: () => ['libhwy-dev'] },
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
  const isKnown = (/** @type {string} */ name) =>
    outputOf('apt-cache', ['show', name])?.includes('Version:');
  return [debian, ubuntu].find(isKnown) ?? debian;
}

/** @param {string[]} args */
function aptGet(args) {
  const command = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args];
  if (process.getuid?.() !== 0) command.unshift('sudo');
  run(command[0], command.slice(1), { stdio: ['inherit', 'ignore', 'inherit'] });
}

/** @typedef {keyof typeof TOOLS} Tool */

/** @param {Tool[]} names */
export const missingTools = (names) => names.filter((name) => !TOOLS[name].isThere());

async function hasConsent() {
  // npm keeps `--yes` for itself, unless it comes after `--`.
  const { CI = '', npm_config_yes: yes } = process.env;
  if (process.argv.includes('--yes') || yes === 'true' || !['', '0', 'false'].includes(CI))
    return true;
  if (!process.stdin.isTTY) return false;
  const terminal = createInterface(process.stdin, process.stdout);
  const answer = await terminal.question('Install them now with apt-get, as root? [y/N] ');
  terminal.close();
  return /^y(?:es)?$/i.test(answer.trim());
}

/**
 * Lists the missing tools, and ends the script unless it may install them.
 * @param {Tool[]} names
 */
export async function requireTools(names) {
  const missing = missingTools(names);
  if (missing.length === 0) return;
  console.log(`Missing: ${missing.join(', ')}.`);
  if (!onPath('apt-get')) {
    fail('Install them and run this again. CHROMIUM, FIREFOX and JSC can each name a program.');
  }
  // Which names a system has is only certain once its lists are fresh, so they are asked for twice.
  const packages = () => missing.flatMap((name) => TOOLS[name].apt());
  console.log(`Their packages: ${packages().join(' ')}`);
  if (!(await hasConsent())) fail('Nothing was installed. Install them, or add `-- --yes`.');
  aptGet(['update']);
  aptGet(['install', '--yes', '--no-install-recommends', ...packages()]);
}
