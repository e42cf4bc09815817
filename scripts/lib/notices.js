// The licence notices of other people's code in a build.

import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root } from './run.js';

/** @typedef {{ name: string, text: string }} Licence */

const LLVM = `The core also holds compiled parts of LLVM's libc++ and compiler-rt, under the Apache License 2.0
with LLVM Exceptions: https://llvm.org/LICENSE.txt`;

const BINARYEN = `The fallback also holds helper functions that Binaryen's wasm2js writes, under the Apache License 2.0:
https://www.apache.org/licenses/LICENSE-2.0`;

/** @param {...string} path */
const read = (...path) => readFileSync(join(root, ...path), 'utf8').trim();

/**
 * Those of the npm packages that esbuild bundled, and of what Emscripten links into the core.
 * @param {import('esbuild').BuildResult[]} builds
 * @returns {Licence[]}
 */
function licencesIn(builds) {
  const packages = builds
    .flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}))
    .flatMap((file) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? []);
  return [
    ...[...new Set(packages)].map((name) => ({
      name,
      text: read('node_modules', name, 'LICENSE'),
    })),
    ...readdirSync(join(root, 'scripts/licences')).map((file) => ({
      name: basename(file, '.txt'),
      text: read('scripts/licences', file),
    })),
  ];
}

/** @param {import('esbuild').BuildResult[]} builds */
export function noticeFor(builds) {
  const sections = licencesIn(builds).map(
    ({ name, text }) => `This package includes ${name}:\n\n${text}`,
  );
  return `${[...sections, LLVM, BINARYEN].join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}

/**
 * A file that travels alone gives each copyright, and the MIT licence that they share once.
 * @param {import('esbuild').BuildResult} build
 */
export function bannerFor(build) {
  const own = read('LICENSE');
  const copyrights = [{ name: 'orderby-wasm', text: own }, ...licencesIn([build])].map(
    ({ name, text }) => {
      if (!text.includes('Permission is hereby granted, free of charge'))
        throw new Error(
          `${name} is not under the MIT licence, which is all that the banner gives.`,
        );
      return `${name}: ${/^Copyright.*/m.exec(text)?.[0].replace('©', '(c)')}`;
    },
  );
  const isFallback = 'js/generated/fallback-core.js' in (build.metafile?.inputs ?? {});
  const others = isFallback ? `${LLVM}\n\n${BINARYEN}` : LLVM;
  const terms = own.slice(own.indexOf('Permission'));
  return `/*!\n${copyrights.join('\n')}\n\nEach is under the MIT licence:\n\n${terms}\n\n${others}\n*/\n`;
}
