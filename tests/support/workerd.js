// Bundles a Cloudflare Worker as wrangler does, and asks it one request in workerd.

import { spawn } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { firstMatch, stop } from './child-process.js';
import { consumerProject } from './consumer.js';
import { workerd } from './runtimes.js';

/** Writes worker.js, and returns the names of the .wasm files that it imports from beside it. */
async function bundle(folder) {
  const wasmFiles = new Set();
  const wasmAsModule = {
    name: 'wasm-as-module',
    setup({ onResolve, resolve }) {
      onResolve({ filter: /\.wasm$/ }, async ({ path, kind, resolveDir, pluginData }) => {
        // The call below comes through here too.
        if (pluginData === wasmAsModule.name) return undefined;
        const found = await resolve(path, { kind, resolveDir, pluginData: wasmAsModule.name });
        if (found.errors.length > 0) return { errors: found.errors };
        const name = basename(found.path);
        cpSync(found.path, join(folder, name));
        wasmFiles.add(name);
        return { path: `./${name}`, external: true };
      });
    },
  };
  await build({
    absWorkingDir: folder,
    entryPoints: ['main.js'],
    outfile: 'worker.js',
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker', 'browser'],
    plugins: [wasmAsModule],
  });
  return [...wasmFiles];
}

const configFor = (wasmFiles) => `
  using Workerd = import "/workerd/workerd.capnp";
  const config :Workerd.Config = (
    services = [
      (name = "main", worker = (
        compatibilityDate = "2026-01-01",
        modules = [
          (name = "worker.js", esModule = embed "worker.js"),
          ${wasmFiles.map((name) => `(name = "${name}", wasm = embed "${name}"),`).join('\n')}
        ],
      )),
      (name = "internet", network = (allow = [])),
    ],
    sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
  );`;

/** The JSON with which the worker in this module answers. */
export async function answerOfWorker(source) {
  const folder = consumerProject({ 'main.js': source });
  writeFileSync(join(folder, 'config.capnp'), configFor(await bundle(folder)));
  const server = spawn(workerd, ['serve', 'config.capnp', '--control-fd=3'], {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
  });
  try {
    const [, port] = await firstMatch(server, /"port":(\d+)/, server.stdio[3]);
    const response = await fetch(`http://127.0.0.1:${port}/`, { headers: { connection: 'close' } });
    return await response.json();
  } finally {
    await stop(server);
  }
}
