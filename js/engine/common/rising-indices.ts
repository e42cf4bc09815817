/** 0, 1, 2 and so on: the order that leaves every row where it is. */
export function risingIndices(length: number): Uint32Array {
  const indices = new Uint32Array(length);
  for (let i = 0; i < length; i++) indices[i] = i;
  return indices;
}

/** The same in an ordinary array, which the engine's sort and a Snapshot are quicker with. */
export function risingList(length: number): number[] {
  const indices = new Array<number>(length);
  for (let i = 0; i < length; i++) indices[i] = i;
  return indices;
}
