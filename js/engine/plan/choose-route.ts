// Which way a sort goes. Every route gives the same order, so these thresholds decide only its speed.

import type { Key } from '../bridge/key.js';
import { Form } from '../bridge/protocol.js';
import { hasForm } from '../bridge/tuple-type.js';
import type { Page } from '../common/page.js';
import { CoreState } from '../runtime/core-state.js';

/** Up to here, a call of the core costs more than comparing the rows does. */
const MAX_SHORT_ROWS = 16;
/** A host's first sort of this many rows takes about as long as starting the core. */
const MAX_ROWS_BEFORE_START = 3000;
/** Once this many rows have gone without the core, starting it would have paid for itself. */
const MAX_TOTAL_BEFORE_START = 30_000;
/** A shorter list takes a few milliseconds at most without the core, however often it is sorted. */
const MIN_DOWNLOAD_ROWS = 2000;
/** With fewer rows, a sample that finds no guess would add over a tenth to the sort. */
export const MIN_GUESSED_ROWS = 1000;
/** The first few blocks of rows pass any sieve. */
const MIN_SIFTED_ROWS = 4096;
/** Rows in random order then leave about a tenth at most. */
const MIN_ROWS_PER_WANTED = 64;

export const enum Route {
  InCore,
  InJs,
  ByGuess,
  /** The plan declines, and the caller's host sorts. */
  Host,
}

/** What can give the order of a sort's columns. */
export const enum Means {
  Core,
  CoreOrJs,
  CoreOrHost,
  AppsFunction,
}

/** `spared` is the number of rows that have been sorted without the core so far. */
export function chooseRoute(means: Means, rows: number, core: CoreState, spared: number): Route {
  const canWait = rows <= MAX_ROWS_BEFORE_START && spared + rows <= MAX_TOTAL_BEFORE_START;
  const isReady = core === CoreState.Up || (core === CoreState.Unstarted && !canWait);
  const corePays = isReady && rows > MAX_SHORT_ROWS;
  switch (means) {
    case Means.Core:
      if (core === CoreState.Absent) return Route.InJs;
      return core === CoreState.Down ? Route.Host : Route.InCore;
    case Means.CoreOrJs:
      return corePays ? Route.InCore : Route.InJs;
    case Means.CoreOrHost:
      return corePays ? Route.InCore : Route.Host;
    case Means.AppsFunction:
      return corePays && rows >= MIN_GUESSED_ROWS ? Route.ByGuess : Route.Host;
  }
}

export function paysToDownload(rows: number): boolean {
  return rows >= MIN_DOWNLOAD_ROWS;
}

/**
 * Whether the route in the core starts with a sieve. A key with `incomparable` must see every row, and
 * bigints in bulk cross more quickly than one by one.
 */
export function paysToSift(rows: number, keys: readonly Key[], { begin, end }: Page): boolean {
  if (rows < MIN_SIFTED_ROWS || begin >= end || end * MIN_ROWS_PER_WANTED > rows) return false;
  const bulk = keys.at(0)?.bulk;
  if (keys.length === 0 || (bulk && !hasForm(bulk.type, Form.Float64))) return false;
  return keys.every(({ incomparable }) => incomparable === undefined);
}
