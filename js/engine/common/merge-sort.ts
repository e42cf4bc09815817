// Written out, since a call of the engine's own sort takes longer than ordering a handful of rows does.

interface Comparing {
  /** Of two rows, by their indices. */
  compare(a: number, b: number): number;
}

const MAX_INSERTED_ROWS = 8;

function compare(keys: readonly Comparing[], a: number, b: number): number {
  let result = 0;
  for (let i = 0; result === 0 && i < keys.length; i++) result = keys[i].compare(a, b);
  return result;
}

/** From `begin` up to `end`. All that stands before `sorted` is in order already. */
function sortPart(
  keys: readonly Comparing[],
  order: number[],
  begin: number,
  end: number,
  sorted: number,
): void {
  if (end <= sorted) return;
  if (end - begin <= MAX_INSERTED_ROWS) {
    for (let i = Math.max(begin + 1, sorted); i < end; i++) {
      const row = order[i];
      let at = i;
      for (; at > begin && compare(keys, row, order[at - 1]) < 0; at--) order[at] = order[at - 1];
      order[at] = row;
    }
    return;
  }
  const middle = (begin + end) >> 1;
  sortPart(keys, order, begin, middle, sorted);
  sortPart(keys, order, middle, end, sorted);
  if (compare(keys, order[middle], order[middle - 1]) >= 0) return;
  const left = order.slice(begin, middle);
  for (let i = 0, right = middle, at = begin; i < left.length; at++)
    order[at] =
      right < end && compare(keys, order[right], left[i]) < 0 ? order[right++] : left[i++];
}

/** The stable order of two rows or more, as their indices. Leading rows that rise or fall cost one call each. */
export function mergeSort(rows: number, keys: readonly Comparing[]): number[] {
  const falls = compare(keys, 1, 0) < 0;
  let run = 2;
  while (run < rows && compare(keys, run, run - 1) < 0 === falls) run++;
  const order = new Array<number>(rows);
  for (let row = 0; row < rows; row++) order[row] = falls && row < run ? run - 1 - row : row;
  sortPart(keys, order, 0, rows, run);
  return order;
}
