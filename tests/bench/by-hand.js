// The fastest JavaScript that one could write for a single case, with no library.

const DIGIT_BITS = 11;
const DIGITS = 1 << DIGIT_BITS;

/** One stable pass over the digit at `shift` of `words`, moving them and their row numbers. */
function radixPass(from, to, counts, shift) {
  const { words, rows } = from;
  const { words: movedWords, rows: movedRows } = to;
  for (let digit = 0, offset = 0; digit < DIGITS; digit++) {
    const count = counts[digit];
    counts[digit] = offset;
    offset += count;
  }
  for (let i = 0; i < words.length; i++) {
    const word = words[i];
    const at = counts[(word >>> shift) & (DIGITS - 1)]++;
    movedWords[at] = word;
    movedRows[at] = rows[i];
  }
}

/** Sorts by 32-bit words in up to three passes, and skips a digit that all of them share. */
function sortWords(first, second) {
  let [from, to] = [first, second];
  const [low, middle, high] = [0, 1, 2].map(() => new Uint32Array(DIGITS));
  const { words } = from;
  for (let i = 0; i < words.length; i++) {
    const word = words[i];
    low[word & (DIGITS - 1)]++;
    middle[(word >>> DIGIT_BITS) & (DIGITS - 1)]++;
    high[word >>> (2 * DIGIT_BITS)]++;
  }
  [low, middle, high].forEach((counts, pass) => {
    if (counts.includes(words.length)) return;
    radixPass(from, to, counts, pass * DIGIT_BITS);
    [from, to] = [to, from];
  });
  return [from, to];
}

/**
 * The stable order of doubles other than NaN. Radix passes sort the upper half of their bits, and
 * only the few that tie on that are compared in full. That beats six passes over all the bits.
 */
export function radixOrder(values) {
  const { length } = values;
  const halves = new Int32Array(values.buffer, values.byteOffset, 2 * length);
  const [first, second] = [0, 1].map(() => ({
    words: new Uint32Array(length),
    rows: new Uint32Array(length),
  }));
  for (let i = 0; i < length; i++) {
    const upper = values[i] === 0 ? 0 : halves[2 * i + 1];
    first.words[i] = upper ^ ((upper >> 31) | 0x80000000);
    first.rows[i] = i;
  }
  const [{ words, rows }] = sortWords(first, second);
  for (let begin = 0, end = 1; end <= length; end++) {
    if (end < length && words[end] === words[begin]) continue;
    if (end - begin > 16) rows.subarray(begin, end).sort((a, b) => values[a] - values[b] || a - b);
    else {
      for (let i = begin + 1; i < end; i++) {
        const row = rows[i];
        let at = i;
        for (; at > begin && values[rows[at - 1]] > values[row]; at--) rows[at] = rows[at - 1];
        rows[at] = row;
      }
    }
    begin = end;
  }
  return rows;
}

/** `keys` are the rows' own, which each caller reads in a loop of its own. */
export function radixSorted(rows, keys) {
  const order = radixOrder(keys);
  const sorted = new Array(rows.length);
  for (let i = 0; i < sorted.length; i++) sorted[i] = rows[order[i]];
  return sorted;
}

/** The best rows so far, for a loop that tests each key against `boundary` before it calls `add`. */
export class Best {
  rows = [];
  keys = [];
  boundary = undefined;

  constructor(size) {
    this.size = size;
  }

  add(row, key) {
    const { rows, keys } = this;
    let at = Math.min(rows.length, this.size - 1);
    for (; at > 0 && key < keys[at - 1]; at--) {
      rows[at] = rows[at - 1];
      keys[at] = keys[at - 1];
    }
    rows[at] = row;
    keys[at] = key;
    if (rows.length === this.size) this.boundary = keys[this.size - 1];
  }
}

export const byOperator = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
