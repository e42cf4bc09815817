// The calls for an order that only the core has, where a caller may want only a page of it.

import type { Key } from '../bridge/key.js';
import { Sieve } from '../bridge/sieve.js';
import type { Page } from '../common/page.js';
import type { Snapshot } from '../common/snapshot.js';
import { sortedIndices, sortedRows } from '../routes/in-core.js';
import { paysToSift } from './choose-route.js';

function sieveFor(rows: number, keys: readonly Key[], page: Page): typeof Sieve | undefined {
  return paysToSift(rows, keys, page) ? Sieve : undefined;
}

export function pageOfRows<Row>(rows: Snapshot<Row>, keys: readonly Key[], page: Page): Row[] {
  return sortedRows(rows, keys, false, page, sieveFor(rows.length, keys, page));
}

export function pageOfIndices(rows: number, keys: readonly Key[], page: Page): Uint32Array {
  return sortedIndices(rows, keys, page, sieveFor(rows, keys, page));
}
