// Installs npm packages from the lock files. Those in tools/ come in groups, which are its workspaces.

import { existsSync, readFileSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root, run } from './run.js';

const FLAGS = [
  '--include=dev',
  '--include=optional',
  '--ignore-scripts',
  '--no-audit',
  '--no-fund',
  '--loglevel=error',
];
const tools = join(root, 'tools');

/** @param {string} folder */
const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** @type {string[]} */
export const GROUPS = manifestIn(tools).workspaces;

/** @param {string} folder */
function isInstalled(folder) {
  const installed = statSync(join(folder, 'node_modules/.package-lock.json'), {
    throwIfNoEntry: false,
  });
  return (installed?.mtimeMs ?? 0) >= statSync(join(folder, 'package-lock.json')).mtimeMs;
}

/** What builds the package and the demo. */
export function installPackages() {
  if (!isInstalled(root)) run('npm', ['ci', ...FLAGS]);
}

/**
 * Those, Jest, and these groups.
 * @param {string[]} groups
 */
export function installToolPackages(groups) {
  installPackages();
  const isCurrent = isInstalled(tools);
  const lacking = groups.filter(
    (group) =>
      !isCurrent || !existsSync(join(tools, 'node_modules', `orderby-wasm-tools-${group}`)),
  );
  if (!isCurrent || lacking.length > 0) {
    // `ci` starts afresh, and `install` leaves the groups that are there.
    const command = isCurrent ? ['install', '--no-save'] : ['ci'];
    const chosen =
      lacking.length > 0 ? lacking.map((group) => `--workspace=${group}`) : ['--workspaces=false'];
    run('npm', [...command, ...chosen, '--include-workspace-root', ...FLAGS], { cwd: tools });
  }
  // A manifest in tests/ itself would stop the tests from importing the package by its own name.
  const link = join(root, 'tests', 'node_modules');
  if (existsSync(link)) return;
  rmSync(link, { force: true });
  symlinkSync(join('..', 'tools', 'node_modules'), link, 'junction');
}

/**
 * The groups with a package whose name is quoted in these files, or in a file that they import.
 * @param {string[]} files
 */
export function groupsUsedBy(files) {
  // A Set's loop sees additions.
  const reached = new Set(files);
  let source = '';
  for (const file of reached) {
    const text = readFileSync(file, 'utf8');
    source += text;
    for (const [, path] of text.matchAll(/from '(\.[^']*\.js)'/g)) {
      const imported = join(dirname(file), path);
      if (imported.startsWith(join(root, 'tests')) && existsSync(imported)) reached.add(imported);
    }
  }
  const isQuoted = (/** @type {string} */ name) => new RegExp(`['"\`]${name}['"\`/]`).test(source);
  return GROUPS.filter((group) =>
    Object.keys(manifestIn(join(tools, group)).devDependencies).some(isQuoted),
  );
}
