// A comparator that contradicts itself has no order of its own. Its result depends on the pairs that
// the engine's sort happens to ask about, so only that sort can give it. Proving that a comparator is
// consistent would take every pair. These checks look where real ones fail, and decline if one does.

import type { Corrected } from '../collation/correct-guess.js';
import type { Compare } from '../collation/rank-by-comparator.js';
import { decline } from '../plan/decline.js';

/** One moved row is probed for this many rows, up to the most. A probe takes about 30 calls. */
const ROWS_PER_PROBE = 1024;
const MAX_MOVED_PROBES = 16;

/** Asks a comparator about rows, by their indices, and checks its answers against each other. */
export class Witness {
  /** Rows that tied though their values differ. */
  private readonly oddTies = new Set<number>();
  /** Rows that did not tie with one of the same value, so that more than the value counts. */
  readonly parted: number[] = [];
  /** Whether one of those went before an earlier row, which breaking ties by index would not explain. */
  hasPartedBackwards = false;

  constructor(private readonly compare: Compare<number>) {}

  /** Declines at an answer that is no number, as from `a > b` or `a - undefined`. */
  ask(a: number, b: number): number {
    const { compare } = this;
    let result: unknown;
    try {
      result = compare(a, b);
    } catch (error) {
      // The host's sort might never ask about this pair. It gets no error that would not come again.
      try {
        compare(a, b);
      } catch {
        decline();
      }
      throw error;
    }
    return typeof result === 'number' && !Number.isNaN(result) ? result : decline();
  }

  /** Declines unless `a` against `b` has the sign of `expected`. It asks the other way round than a sort does. */
  hold(a: number, b: number, expected: number): void {
    const result = a < b ? this.ask(a, b) : -this.ask(b, a);
    if (Math.sign(result) !== Math.sign(expected)) decline();
  }

  holdAgainstAll(row: number, ranks: Uint32Array): void {
    ranks.forEach((rank, other) => other !== row && this.hold(row, other, ranks[row] - rank));
  }

  /** `a > b ? 1 : -1` never ties, not even a row with itself. */
  canTie(row: number): boolean {
    return this.ask(row, row) === 0;
  }

  /** Tries every pair of a few rows, both ways round. Gives each row a score, in their order. */
  crossExamine(rows: readonly number[]): number[] {
    const signs = rows.map((a) => rows.map((b) => (a === b ? 0 : Math.sign(this.ask(a, b)))));
    const scores = signs.map((against) => against.reduce((sum, sign) => sum + sign));
    signs.forEach((against, i) => {
      if (against.some((sign, j) => sign !== Math.sign(scores[i] - scores[j]))) decline();
    });
    return scores;
  }

  /**
   * The comparator for a sort. One call is trusted where it ties just the rows whose `values` are the
   * same. The later row goes first, as in V8's sort and JavaScriptCore's.
   */
  comparing(values: readonly unknown[], canTie: boolean): Compare<number> {
    return (a, b) => {
      const later = a > b ? a : b;
      const earlier = a > b ? b : a;
      const result = this.ask(later, earlier);
      const areSame = values[a] === values[b];
      if (result === 0) {
        if (!areSame) this.oddTies.add(a).add(b);
      } else if (areSame || !canTie) {
        this.hold(later, earlier, result);
        if (areSame) this.parted.push(a);
        this.hasPartedBackwards ||= areSame && result < 0;
      }
      return a > b ? result : -result;
    };
  }

  /**
   * Holds a finished order against pairs that are not neighbours. Each of the `suspects`, and a few
   * moved rows, meet rows at every scale of distance. A row that tied oddly meets its own rank and the
   * next ones, which shows up a tolerance, and a value that ties with everything.
   */
  confirm({ ranks, moved }: Corrected, suspects: readonly number[]): void {
    const probes = Math.min(Math.ceil(ranks.length / ROWS_PER_PROBE), MAX_MOVED_PROBES);
    const step = Math.ceil(moved.length / probes);
    const probed = [...suspects, ...moved.filter((_, i) => i % step === 0)];
    if (probed.length + this.oddTies.size === 0) return;

    const rowOfRank = new Int32Array(ranks.length).fill(-1);
    for (let row = 0; row < ranks.length; row++) rowOfRank[ranks[row]] = row;
    const meet = (row: number, distance: number): void => {
      const rank = ranks[row] + distance;
      const other = rank >= 0 && rank < ranks.length ? rowOfRank[rank] : -1;
      if (other >= 0 && other !== row) this.hold(other, row, distance);
    };
    for (const row of this.oddTies) for (const distance of [-1, 0, 1]) meet(row, distance);
    for (const row of probed) {
      for (let distance = 1; distance < ranks.length; distance *= 2) {
        meet(row, distance);
        meet(row, -distance);
      }
    }
  }
}
