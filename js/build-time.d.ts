// Modules that scripts/lib/bundle.js makes.

declare module '*.wasm' {
  const hex: string;
  export default hex;
}

/** What the inlined core lacks for views, as edits of its text; see scripts/lib/view-code.js. */
declare module '*.wasm?view' {
  const edits: readonly (readonly [start: number, end: number, hex: string])[];
  export default edits;
}

/** The named module's default export several times over, each compiled from its own copy of the source. */
declare module 'copies:*' {
  const copies: readonly unknown[];
  export default copies;
}
