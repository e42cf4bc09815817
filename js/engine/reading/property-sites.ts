// An engine makes `holder[name]` fast by remembering, for each place in the source, the one name and
// the few shapes that it met there. A single such place in a sort library meets them all, and is
// then three times slower for good. Generating code is ruled out, so the build compiles the loop many
// times, and each name and shape that is sorted often enough gets a copy to itself.

import copies from 'copies:40:./read-property.js';
import { isRecord } from '../common/values.js';
import type readProperty from './read-property.js';

export interface Site {
  readonly read: typeof readProperty;
  readonly name: string;
}

/** Smaller sorts would spend more on looking at a row's shape than they could save. */
const MIN_SHAPED_ROWS = 200;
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

/** Engines recognise a name faster once it has been a property's. */
export function interned(name: string): string {
  return Object.keys({ [name]: 0 })[0];
}

function siteAt(index: number, name: string): Site {
  return { read: copies[index] as typeof readProperty, name };
}

/** The loop to read `name` from `rows` holders like `sample`. Any site gives the same results. */
export function siteFor(name: string, sample: unknown, rows: number): Site {
  const isShaped = rows >= MIN_SHAPED_ROWS;
  const signature = isShaped ? `${name} ${shapeOf(sample)}` : name;
  let site = owned.get(signature);
  // Names can hold spaces, so two of them can have one signature.
  if (site?.name === name) return site;

  const shared = copies.length - 1;
  const total = (rowsSorted.get(signature) ?? 0) + rows;
  if (site || owned.size === shared || total < FIRST_PRICE * PRICE_GROWTH ** owned.size) {
    if (rowsSorted.size === MAX_CANDIDATES) rowsSorted.clear();
    rowsSorted.set(signature, total);
    return siteAt(shared, isShaped ? interned(name) : name);
  }
  site = siteAt(owned.size, interned(name));
  owned.set(signature, site);
  return site;
}
