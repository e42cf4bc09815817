import { sortIndices } from 'orderby-wasm';
import { catchWarnings } from '../../catch-warnings.js';
import { type ReadingName, READINGS } from './readings.js';

/** A cell that is not empty. */
export type Scalar = string | number | bigint;

export const PLACEHOLDER =
  /^(?:n\/?a|n\.a\.|nan|null|none|tbd|unknown|\\n|#[a-z/0]+[!?]?|[-–—.?]+)$/i;

/** The cells that `sort` would count as missing. It is asked itself, so the two cannot disagree. */
export function unreadable<Cell extends Scalar>(cells: readonly Cell[], name: ReadingName): Cell[] {
  const { as, convert } = READINGS[name];
  if (!as && !convert) return [];
  // Missing values go last in their input order, so they all follow this null.
  const values = [null, ...(convert ? cells.map(convert.value) : cells)];
  // Most readings that are tried are wrong, and the page tells of unread cells itself.
  const order = catchWarnings(() => sortIndices([{ values, as: as?.value }]));
  return Array.from(order.subarray(order.indexOf(0) + 1), (index) => cells[index - 1]);
}
