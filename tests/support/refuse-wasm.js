// Runs a suite on the fallback. Only the core is refused, since a peer in the tests is WebAssembly too.

import 'orderby-wasm/fallback';

WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
  construct(Instance, [module, imports]) {
    if (imports?.env?._embind_register_function) throw new WebAssembly.LinkError('refused');
    return new Instance(module, imports);
  },
});
