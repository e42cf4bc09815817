// Modules that scripts/lib/bundle.js makes.

declare module '*.wasm' {
  const hex: string;
  export default hex;
}

/** A short hash of the core. */
declare module '*.wasm?id' {
  const id: string;
  export default id;
}

/** Stays an import of the file, which the host compiles. */
declare module '*.wasm?module' {
  const compiled: WebAssembly.Module;
  export default compiled;
}

/** The named module's default export several times over, each compiled from its own copy of the source. */
declare module 'copies:*' {
  const copies: readonly unknown[];
  export default copies;
}
