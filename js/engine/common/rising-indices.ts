/** 0, 1, 2 and so on: the order that leaves every row where it is. */
export function risingIndices(length: number): Uint32Array {
  const indices = new Uint32Array(length);
  for (let i = 0; i < length; i++) indices[i] = i;
  return indices;
}
