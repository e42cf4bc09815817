import type { Snapshot } from '../common/snapshot.js';

/**
 * All the rows, each at its entry of `places` from `first` on. Taking them in the order in which they
 * are stored is up to twice as quick as looking each one up. Permuting in place, or keeping an array
 * between calls, gains nothing more.
 */
export default function scatter<Row>(
  rows: Snapshot<Row>,
  places: Uint32Array,
  first: number,
): Row[] {
  const { parts } = rows;
  // A copy starts out stored as the rows are, and its pages cost more than filling them does.
  const sorted = parts[0].slice();
  sorted.length = rows.length;
  // Firefox and Safari would make it sparse, were its far end written first.
  sorted.fill(sorted[0], parts[0].length);
  for (let i = 0, at = first; i < parts.length; i++) {
    const part = parts[i];
    for (let row = 0; row < part.length; row++) sorted[places[at++]] = part[row];
  }
  return sorted;
}
