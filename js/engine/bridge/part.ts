/**
 * Code that is cut off the core. Only `Core.link` gives its functions, and that takes the part with its
 * bytes, so whatever can call them has them in its bundle.
 */
export interface Part<Functions = unknown> {
  /** Of the binding that registers its functions. */
  readonly name: string;
  readonly hex: string;
  readonly needs?: Part | undefined;
  module?: WebAssembly.Module | undefined;
  /** Only carries the type. */
  readonly functions?: Functions;
}
