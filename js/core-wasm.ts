// Only its declaration is shipped, as the type of orderby-wasm/core.wasm.

/** A `WebAssembly.Module` for `init`, on hosts that compile imported .wasm files. */
declare const compiled: object;
export default compiled;
