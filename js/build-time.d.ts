// Modules that scripts/lib/bundle.js makes.

declare module '*.wasm' {
  const base64: string;
  export default base64;
}

/** The named module's default export several times over, each compiled from its own copy of the source. */
declare module 'copies:*' {
  const copies: readonly unknown[];
  export default copies;
}
