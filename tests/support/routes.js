// A drop-in's route depends on the state of its core. These copies of the package each have their own.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root } from '../../scripts/lib/run.js';

const compiled = new Map();

/** Only ES modules are lazy. esbuild runs as a program, since its library refuses jsdom's globals. */
function sourceOf(name) {
  if (!name.startsWith('lazy/')) return readFileSync(join(root, 'dist/cjs', `${name}.js`), 'utf8');
  const script = `process.stdout.write(require('esbuild').buildSync(${JSON.stringify({
    entryPoints: [`dist/esm/${name}.js`],
    external: ['@tanstack/*', '../lean-part.js'],
    supported: { 'dynamic-import': false },
    bundle: true,
    format: 'cjs',
    write: false,
  })}).outputFiles[0].text)`;
  return execFileSync(process.execPath, ['-e', script], { cwd: root, encoding: 'utf8' });
}

/** As a module, this is a download that never ends. */
const PENDING = { then() {} };

/** Jest's own ways to load a module again would also copy the peer, and cannot hide a global from it. */
function evaluate(name, require, ...globals) {
  if (!compiled.has(name)) {
    const source = sourceOf(name);
    // eslint-disable-next-line no-new-func -- it must run in the realm of the test
    compiled.set(name, new Function('module', 'require', 'WebAssembly', 'console', source));
  }
  const module = {};
  compiled.get(name)(module, require, ...globals);
  return module.exports;
}

function copyOf(entry, peer, ...globals) {
  const loaded = {};
  const require = (path) => (path.startsWith('./') ? load(basename(path, '.js')) : peer);
  const load = (name) => (loaded[name] ??= evaluate(name, require, ...globals));
  return { exports: load(entry), start: () => load('index').sort([2, 1]) };
}

/** Each gives a new copy of an entry point. `peer` is what its imports of TanStack Table get. */
export const CORE_STATES = {
  'with the core'(entry, peer) {
    const { exports, start } = copyOf(entry, peer, WebAssembly, console);
    start();
    return exports;
  },
  'before the core starts': (entry, peer) => copyOf(entry, peer, WebAssembly, console).exports,
  'where the core cannot start': (entry, peer) =>
    copyOf(entry, peer, undefined, { warn() {} }).exports,
  'before the core is downloaded': (entry, peer) =>
    evaluate(
      `lazy/${entry}`,
      (path) => (path.includes('lean-part') ? PENDING : peer),
      WebAssembly,
      console,
    ),
};

/** The first sorts all but the shortest lists in the core, and the second all lists in JavaScript. */
export function onBothRoutes(entry, peer) {
  return ['with the core', 'where the core cannot start'].map((state) =>
    CORE_STATES[state](entry, peer),
  );
}

/** The rows, and copies of them up to a length that goes to the core. */
export function lengthened(rows) {
  const many = [...rows];
  while (rows.length > 0 && many.length < 24) many.push(...rows.map((row) => ({ ...row })));
  return many;
}
