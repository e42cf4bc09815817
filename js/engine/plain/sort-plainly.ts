// The sort for a list that is too short to be worth the core. It is written out, since a call of the
// engine's own sort takes longer than ordering a handful of rows does.

export interface PlainKey {
  /** Of two rows, by their indices. */
  compare(a: number, b: number): number;
}

const MAX_INSERTED_ROWS = 8;

function compare(keys: readonly PlainKey[], a: number, b: number): number {
  for (let i = 0; i < keys.length; i++) {
    const result = keys[i].compare(a, b);
    if (result !== 0) return result;
  }
  return 0;
}

export function doTie(keys: readonly PlainKey[], a: number, b: number): boolean {
  return compare(keys, a, b) === 0;
}

/** The stable order of the leading rows, as far as they only rise or only fall. */
export function leadingRun(rows: number, keys: readonly PlainKey[]): number[] {
  // Where each group of ties starts, but for the first. It is of use only while the rows fall.
  const drops: number[] = [];
  let hasRisen = false;
  let length = Math.min(rows, 1);
  for (; length < rows; length++) {
    const step = compare(keys, length, length - 1);
    if (step < 0 ? hasRisen : step > 0 && drops.length > 0) break;
    if (step < 0) drops.push(length);
    else if (step > 0) hasRisen = true;
  }
  const run = new Array<number>(length);
  for (let at = 0, end = length; end > 0;) {
    const begin = drops.pop() ?? 0;
    for (let row = begin; row < end; row++) run[at++] = row;
    end = begin;
  }
  return run;
}

/** A merge sort from `begin` up to `end`. All that stands before `sorted` is in order already. */
function sortPart(
  keys: readonly PlainKey[],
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

/** The stable order of `rows` rows, as their indices. It takes over a `leadingRun` of theirs. */
export function sortPlainly(
  rows: number,
  keys: readonly PlainKey[],
  order = leadingRun(rows, keys),
): number[] {
  const sorted = order.length;
  for (let row = sorted; row < rows; row++) order.push(row);
  sortPart(keys, order, 0, rows, sorted);
  return order;
}
