// An engine makes `holder[name]` fast by remembering, for each place in the source, the one name and
// the few shapes that it met there. A single such place in a sort library meets them all, and is
// then three times slower for good. Generating code is ruled out, so the build compiles the loop many
// times, and each name and shape that is sorted often enough gets a copy to itself.

import copies from 'copies:40:./read-property.js';
import { isRecord } from '../common/values.js';
import type readProperty from './read-property.js';

export type Site = typeof readProperty;

/** Smaller sorts would spend more on finding their site than they could save. */
export const MIN_SITE_ROWS = 200;
/**
 * A site cannot be taken back, so its price in rows sorted rises as they run out. However many
 * shapes pass through, one that is really hot can still afford one.
 */
const FIRST_PRICE = 2000;
const PRICE_GROWTH = 1.25;
const MAX_CANDIDATES = 256;

const owned = new Map<string, Site>();
const rowsSorted = new Map<string, number>();

function shapeOf(holder: unknown): string {
  return isRecord(holder) && !ArrayBuffer.isView(holder)
    ? Object.keys(holder).join()
    : typeof holder;
}

/** The loop to read `name` from `rows` holders like `sample`. Any site gives the same results. */
export function siteFor(name: string, sample: unknown, rows: number): Site {
  const general = copies[copies.length - 1] as Site;
  if (rows < MIN_SITE_ROWS) return general;
  const signature = `${name} ${shapeOf(sample)}`;
  let site = owned.get(signature);
  if (site !== undefined || owned.size === copies.length - 1) return site ?? general;

  const total = (rowsSorted.get(signature) ?? 0) + rows;
  if (total < FIRST_PRICE * PRICE_GROWTH ** owned.size) {
    if (rowsSorted.size === MAX_CANDIDATES) rowsSorted.clear();
    rowsSorted.set(signature, total);
    return general;
  }
  site = copies[owned.size] as Site;
  owned.set(signature, site);
  return site;
}
