// Modules that scripts/lib/bundle.js makes.

declare module '*.wasm' {
  const hex: string;
  export default hex;
}

/** The named module's default export several times over, each compiled from its own copy of the source. */
declare module 'copies:*' {
  const copies: readonly unknown[];
  export default copies;
}
