import attachGlue from '../../generated/glue.cjs';

export type Bindings = attachGlue.Bindings;

interface Views {
  readonly bytes: Uint8Array;
  readonly words: Uint32Array;
  readonly doubles: Float64Array;
}

function viewsOf({ buffer }: WebAssembly.Memory): Views {
  return {
    bytes: new Uint8Array(buffer),
    words: new Uint32Array(buffer),
    doubles: new Float64Array(buffer),
  };
}

/** One running instance of the C++ core. */
export class Core {
  readonly bindings: Bindings;
  /** Set around calls that use the core's stack. A stack overflow leaves it set, and the core unusable. */
  running = false;
  /** The handle of a small job that has ended, or 0. */
  spareHandle = 0;
  private memory!: WebAssembly.Memory;
  private latestViews: Views;

  constructor(instantiate: (imports: WebAssembly.Imports) => WebAssembly.Instance) {
    let failure: { error: unknown } | undefined;
    try {
      this.bindings = attachGlue({
        instantiateWasm: (imports, receive) => {
          try {
            const instance = instantiate(imports);
            const exported = Object.values(instance.exports);
            this.memory = exported.find(
              (value) => 'grow' in value && 'buffer' in value,
            ) as WebAssembly.Memory;
            receive(instance);
            return instance.exports;
          } catch (error) {
            // The glue would log this error and drop it.
            failure = { error };
            return {};
          }
        },
      });
    } catch (error) {
      throw failure ? failure.error : error;
    }
    this.latestViews = viewsOf(this.memory);
  }

  /** Growth detaches views, so ask again after anything that can allocate, user code included. */
  views(): Views {
    if (this.latestViews.bytes.length === 0) this.latestViews = viewsOf(this.memory);
    return this.latestViews;
  }
}

export function startCore(module: WebAssembly.Module): Core {
  return new Core((imports) => new WebAssembly.Instance(module, imports));
}

type ImportedFunction = (...values: unknown[]) => unknown;

/**
 * For hosts that limit synchronous instantiation. The glue only reveals its imports while it
 * starts, synchronously, so the instance is made first, with imports that forward to the glue's.
 */
export async function startCoreAsync(module: WebAssembly.Module): Promise<Core> {
  let actual: WebAssembly.Imports = {};
  const forwarding: WebAssembly.Imports = {};
  for (const { module: space, name } of WebAssembly.Module.imports(module)) {
    (forwarding[space] ??= {})[name] = (...values: unknown[]) =>
      (actual[space][name] as ImportedFunction)(...values);
  }
  const instance = await WebAssembly.instantiate(module, forwarding);
  return new Core((imports) => {
    actual = imports;
    return instance;
  });
}
