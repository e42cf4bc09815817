// The build compiles this once for each kind of array; table.ts says why.

export default {
  /** Writes the items at these indices into `to`, from `at` on. */
  gather: (from: readonly unknown[], indices: Uint32Array, to: unknown[], at: number): void => {
    for (let i = 0, { length } = indices; i < length; i++) to[at + i] = from[indices[i]];
  },

  copy: (from: readonly unknown[], begin: number, end: number, to: unknown[], at: number): void => {
    for (let i = begin, place = at; i < end; i++) to[place++] = from[i];
  },
};
