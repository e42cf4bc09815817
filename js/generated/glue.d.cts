// Types for the generated glue, written to match cpp/bindings.cpp.

declare namespace attachGlue {
  interface Bindings {
    open(handle: number, rows: number, pageBegin: number, pageEnd: number, keys: number): number;
    reserve(handle: number, arenaCapacity: number): boolean;
    refine(handle: number, rules: number, arenaSize: number): number;
    close(handle: number): void;
  }

  interface Hooks {
    instantiateWasm(
      imports: WebAssembly.Imports,
      receive: (instance: WebAssembly.Instance) => void,
    ): WebAssembly.Exports;
  }
}

declare function attachGlue(hooks: attachGlue.Hooks): attachGlue.Bindings;

export = attachGlue;
