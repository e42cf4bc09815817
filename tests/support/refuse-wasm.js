// Runs a suite on the fallback. Each way to start WebAssembly refuses every module, but for the one
// peer that is WebAssembly too. That way no change to the core can let it through.

import { readFileSync } from 'node:fs';
import 'orderby-wasm/fallback';

const isPeer = (module) =>
  module instanceof WebAssembly.Module &&
  WebAssembly.Module.exports(module).some(({ name }) => name.startsWith('rregex_'));

function refuse() {
  throw new WebAssembly.LinkError('refused');
}

WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
  construct: (Instance, args) => (isPeer(args[0]) ? new Instance(...args) : refuse()),
});
WebAssembly.instantiate = WebAssembly.instantiateStreaming = async () => refuse();

afterAll(async () => {
  const core = new WebAssembly.Module(
    readFileSync(new URL('../../dist/core.wasm', import.meta.url)),
  );
  expect(() => new WebAssembly.Instance(core)).toThrow('refused');
  await expect(WebAssembly.instantiate(core)).rejects.toThrow('refused');
});
