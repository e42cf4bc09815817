const BLOCK_ROWS = 1000;

/** A plain sorted list in blocks, quick enough to check a read after each of many edits. */
export class ReferenceList {
  constructor(rows, compare) {
    const sorted = rows.toSorted(compare);
    this.compare = compare;
    this.blocks = Array.from({ length: Math.ceil(rows.length / BLOCK_ROWS) }, (_, i) =>
      sorted.slice(i * BLOCK_ROWS, (i + 1) * BLOCK_ROWS),
    );
    this.bounds = this.blocks.slice(1).map(([first]) => first);
  }

  replace(old, row) {
    const from = this.blocks[this.countUpTo(this.bounds, old)];
    from.splice(this.countUpTo(from, old) - 1, 1);
    const to = this.blocks[this.countUpTo(this.bounds, row)];
    to.splice(this.countUpTo(to, row), 0, row);
  }

  at(position) {
    let block = 0;
    while (position >= this.blocks[block].length) position -= this.blocks[block++].length;
    return this.blocks[block][position];
  }

  countUpTo(rows, row) {
    let low = 0;
    for (let high = rows.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.compare(rows[middle], row) <= 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
