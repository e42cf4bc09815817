// Runs a suite on the fallback. Each way to start WebAssembly refuses every module.

import { readFileSync } from 'node:fs';
import 'orderby-wasm/fallback';

function refuse() {
  throw new WebAssembly.LinkError('refused');
}

WebAssembly.Instance = new Proxy(WebAssembly.Instance, { construct: refuse });
WebAssembly.instantiate = WebAssembly.instantiateStreaming = async () => refuse();

afterAll(async () => {
  const core = new WebAssembly.Module(
    readFileSync(new URL('../../dist/core.wasm', import.meta.url)),
  );
  expect(() => new WebAssembly.Instance(core)).toThrow('refused');
  await expect(WebAssembly.instantiate(core)).rejects.toThrow('refused');
});
