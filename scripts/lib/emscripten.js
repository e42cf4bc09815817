// Compiles the core with one of the two Emscriptens that the project supports.

import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { asJavaScript } from './binaryen.js';
import { buildFolder } from './cmake.js';
import { installFromConda } from './conda.js';
import { cutCore } from './core-parts.js';
import { fail, root, runQuietly } from './run.js';
import { requireTools } from './system-tools.js';

/** All that the core may import. js/engine/bridge/core.ts gives them. */
const IMPORTS = ['env._embind_register_function', 'env.grow'];

/** @type {(...folders: (string | undefined)[]) => string} */
const searchPath = (...folders) => folders.filter(Boolean).join(delimiter);

/** Each gives the variables under which its tools run, or undefined if it cannot be installed. */
export const EMSCRIPTENS = {
  async system() {
    await requireTools(['Emscripten']);
    // Debian's finds its own npm packages only there, unless Node is Debian's too.
    return { ...process.env, NODE_PATH: searchPath(process.env.NODE_PATH, '/usr/share/nodejs') };
  },
  async conda() {
    // Another LLVM would give other bytes.
    const prefix = installFromConda('emscripten=4.0.9', 'clang=21.1.8', 'lld=21.1.8');
    if (prefix === undefined) return undefined;
    // The package brings Binaryen 117, which lacks options that this Emscripten passes to it.
    const EM_BINARYEN_ROOT = installFromConda('binaryen=121');
    return {
      ...process.env,
      PATH: searchPath(join(prefix, 'bin'), process.env.PATH),
      EM_BINARYEN_ROOT,
    };
  },
};

/** @param {string} file */
function checkImports(file) {
  const found = WebAssembly.Module.imports(new WebAssembly.Module(readFileSync(file)))
    .map(({ module, name }) => `${module}.${name}`)
    .sort();
  if (found.join() !== IMPORTS.join())
    fail(`${file} imports ${found.join(', ')}, but the wrapper gives ${IMPORTS.join(', ')}.`);
}

/**
 * Gives the version of Emscripten, the folder of its build, and the files for js/generated/.
 * @param {NodeJS.ProcessEnv} env
 */
export async function compileCore(env) {
  const version = /\d+\.\d+\.\d+/.exec(await runQuietly('emcc', ['--version'], { env }))?.[0];
  const folder = join(root, 'build', `emscripten-${version}`);
  /** @param {string} preset */
  const compile = async (preset) => {
    await runQuietly('emcmake', ['cmake', '--preset', preset, '-B', join(folder, preset)], { env });
    await buildFolder(join(folder, preset), { env });
    const file = join(folder, preset, 'cpp/wasm/core.wasm');
    checkImports(file);
    return file;
  };
  const [wasm, withoutSimd] = [await compile('wasm'), await compile('fallback')];
  const binaryen = (await runQuietly('em-config', ['BINARYEN_ROOT'], { env })).trim();
  const files = {
    'core.wasm': readFileSync(wasm),
    ...(await cutCore(binaryen, join(folder, 'wasm'), wasm, env)),
    'fallback-core.js': await asJavaScript(binaryen, withoutSimd),
  };
  return { version, folder, files };
}
