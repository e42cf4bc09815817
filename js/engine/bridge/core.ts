import type { Bindings } from './bindings.js';
import type { Part } from './part.js';

const PAGE_BYTES = 2 ** 16;

/** What cpp/wasm imports. */
// eslint-disable-next-line @typescript-eslint/consistent-type-definitions -- only a type fits a Record
export type CoreImports = {
  readonly grow: (bytes: number) => boolean;
  readonly _embind_register_function: (name: number, ...description: number[]) => void;
};

/** What Emscripten exports from it, whether as WebAssembly or as JavaScript. */
export interface CoreExports {
  readonly memory: Pick<WebAssembly.Memory, 'buffer' | 'grow'>;
  readonly __indirect_function_table: { get(index: number): unknown };
  readonly _initialize: () => void;
}

export interface Views {
  readonly bytes: Uint8Array;
  readonly words: Uint32Array;
  readonly doubles: Float64Array;
}

/** One instance of the C++ core. Make the instance with its `imports`, and then `start` it. */
export class Core {
  readonly bindings = {} as Bindings;
  /** Growth replaces these, so look again after anything that can allocate, user code included. */
  views!: Views;
  /** Set around calls that use the core's stack. A stack overflow leaves it set, and the core unusable. */
  running = false;
  /** The handle of a small job that has ended, or 0. */
  spareHandle = 0;
  private exports!: CoreExports;
  private join: ((part: Part) => void) | undefined;
  /** Each binding's place in the table. That of a part is empty until the part is joined. */
  private readonly targets: Record<string, number> = {};
  private readonly linked = new Set<Part>();
  private latestBytes: Uint8Array | undefined = undefined;
  private latestBytesAt = 0;

  readonly imports: CoreImports = {
    grow: (bytes) => {
      try {
        this.exports.memory.grow(Math.ceil(((bytes >>> 0) - this.views.bytes.length) / PAGE_BYTES));
      } catch {
        return false;
      }
      this.renewViews();
      return true;
    },
    _embind_register_function: (at, _count, _types, _signature, _invoker, target) => {
      const { bytes } = this.views;
      let name = '';
      while (bytes[at] !== 0) name += String.fromCharCode(bytes[at++]);
      this.targets[name] = target;
      (this.bindings as unknown as Record<string, unknown>)[name] = this.functionAt(target);
    },
  };

  /** `join` fills the gaps that a part has left in the table. A whole core has none. */
  start(exports: object, join?: (part: Part) => void): this {
    this.join = join;
    this.exports = exports as CoreExports;
    this.renewViews();
    this.exports._initialize();
    return this;
  }

  /** The first call for a part adds it to this instance. */
  link<Functions>(part: Part<Functions>, isJoined = false): Functions {
    if (!this.linked.has(part)) {
      if (part.needs) this.link(part.needs);
      if (!isJoined) this.join?.(part);
      this.functionAt(this.targets[part.name])();
      this.linked.add(part);
    }
    return this.bindings as Functions;
  }

  /** Small sorts ask for the same bytes again and again, and making a view would show in them. */
  bytesAt(address: number, length: number): Uint8Array {
    if (this.latestBytesAt !== address || this.latestBytes?.length !== length) {
      this.latestBytes = new Uint8Array(this.exports.memory.buffer, address, length);
      this.latestBytesAt = address;
    }
    return this.latestBytes;
  }

  private functionAt(target: number): () => void {
    return this.exports.__indirect_function_table.get(target) as () => void;
  }

  private renewViews(): void {
    const { buffer } = this.exports.memory;
    this.latestBytes = undefined;
    this.views = {
      bytes: new Uint8Array(buffer),
      words: new Uint32Array(buffer),
      doubles: new Float64Array(buffer),
    };
  }
}
