import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const checkout = fileURLToPath(new URL('../..', import.meta.url));
export const tarball = process.env.ORDERBY_TARBALL;
export const demoSite = join(process.env.ORDERBY_CONSUMER, 'site');
export const installedPackage = join(process.env.ORDERBY_CONSUMER, 'node_modules', 'orderby-wasm');

/** A new folder with these files, from which 'orderby-wasm' resolves to the installed tarball. */
export function consumerProject(files = {}) {
  const folder = mkdtempSync(join(process.env.ORDERBY_CONSUMER, 'project-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Those that the build needs too are links there, and a copy of a link would lead nowhere. */
export const dependency = (path) => realpathSync(join(checkout, 'tools/node_modules', path));

/** Runs Node in a folder, and returns what it prints. A failure's message holds the output. */
export function nodeIn(folder, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: folder,
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout.trim();
}

/** A module that uses the root and five dialects, and leaves `EVERY_SORT_RESULT` in `result`. */
export const EVERY_SORT = `
  import { orderBy, sort, sortIndices } from 'orderby-wasm';
  import { register } from 'orderby-wasm/angular';
  import { orderBy as dartOrderBy } from 'orderby-wasm/dart';
  import { sortDocuments } from 'orderby-wasm/defra';
  import { sortArray } from 'orderby-wasm/mongo';
  import { orderRows } from 'orderby-wasm/ndc';
  const rows = [{ id: 'a' }, { id: 'é' }, { id: 'B' }];
  const target = { type: 'column', name: 'id', path: [] };
  let result = [
    orderBy(rows, 'id.trim()'),
    sort(rows, '-id'),
    Array.from(sortIndices([Int8Array.of(3, 1, 2)]), (i) => rows[i]),
    dartOrderBy(rows, 'id'),
    sortDocuments(rows, { id: 'DESC' }),
    sortArray({ input: rows, sortBy: 1 }),
    orderRows(rows, { elements: [{ order_direction: 'asc', target }] }),
  ].map((list) => list.map(({ id }) => id).join('')).concat(typeof register).join(' ');
`;
export const EVERY_SORT_RESULT = 'aBé éBa éBa Baé éaB Baé Baé function';

/** The same with all other entry points that need no peer. A view has an instance to itself. */
export const EVERY_ENTRY = `${EVERY_SORT}
  import { sortBy } from 'orderby-wasm/lodash';
  import { sortedView } from 'orderby-wasm/view';
  const view = sortedView(['é', 'B']);
  view.upsert(['a']);
  result += ' ' + view.slice().join('') + ' ' + sortBy(view.slice()).join('');
`;
export const EVERY_ENTRY_RESULT = `${EVERY_SORT_RESULT} aBé Baé`;

export const asCommonJs = (source) =>
  source.replace(
    /import (.*) from (.*);/g,
    (_, names, path) => `const ${names.replace(' as ', ': ')} = require(${path});`,
  );

/**
 * A project that has a version of TanStack Table under its own name. It gets its own copy of the
 * package, since that must find its peer beside it.
 */
export function projectWithTable(version, files) {
  const folder = consumerProject(files);
  const modules = join(folder, 'node_modules');
  cpSync(installedPackage, join(modules, 'orderby-wasm'), { recursive: true });
  const adapter = `@tanstack/react-table${version === 9 ? '' : `-${version}`}`;
  const core =
    version === 9 ? '@tanstack/table-core' : `${adapter}/node_modules/@tanstack/table-core`;
  for (const [name, copy] of [
    ['@tanstack/table-core', dependency(core)],
    ['@tanstack/react-table', dependency(adapter)],
  ]) {
    cpSync(copy, join(modules, name), {
      recursive: true,
      filter: (path) => path !== join(copy, 'node_modules'),
    });
  }
  mkdirSync(join(modules, '@types'));
  for (const name of [
    '@tanstack/store',
    '@tanstack/react-store',
    '@types/react',
    'react',
    'react-dom',
  ])
    symlinkSync(dependency(name), join(modules, name));
  return folder;
}
