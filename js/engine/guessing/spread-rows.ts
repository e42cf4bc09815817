const GOLDEN_RATIO = 0.618034;

/** One row from each of `count` equal parts, at places that follow no pattern that data would. */
export function spreadRows(rows: number, count: number): number[] {
  const step = rows / count;
  const picked = [];
  for (let i = 0; i < count; i++)
    picked.push(Math.floor(i * step) + Math.floor(((i * GOLDEN_RATIO) % 1) * Math.floor(step)));
  return picked;
}
