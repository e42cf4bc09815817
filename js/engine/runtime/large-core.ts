// WebAssembly memory never shrinks, so a core that has grown large is let go. Fresh pages cost more
// than sorting in them does, though, so while large sorts keep coming it is held for the next.

import type { Core } from '../bridge/core.js';
import { retireCore, sharedCore } from './shared-core.js';

/** A core up to this size stays for good. It has room for sorts of two million rows. */
const MAX_KEPT_BYTES = 64 * 2 ** 20;
/** A sort that would need less than about a tenth of the held memory does not keep it. */
const MAX_HELD_BYTES_PER_ROW = 256;
/** Large sorts that are further apart than this count as single ones. */
const MAX_INTERVAL_MS = 30_000;
const MIN_HOLD_MS = 1000;

interface Timers {
  setTimeout?(callback: () => void, ms: number): number | { unref?(): void };
  clearTimeout?(timer: unknown): void;
  readonly Deno?: { unrefTimer?(timer: number): void };
}

let held: Core | undefined;
let holdTimer: unknown;
let latestEnd = -Infinity;

export function coreFor(rows: number): Core {
  return held?.running === false && rows * MAX_HELD_BYTES_PER_ROW >= held.views.bytes.length
    ? held
    : sharedCore();
}

function letGo(): void {
  held = undefined;
}

/** The timer keeps no process alive. A host without timers holds nothing. */
function hold(core: Core, ms: number): void {
  const host = globalThis as Timers;
  host.clearTimeout?.(holdTimer);
  const timer = (holdTimer = host.setTimeout?.(letGo, ms));
  if (timer === undefined) return;
  held = core;
  if (typeof timer === 'number') host.Deno?.unrefTimer?.(timer);
  else timer.unref?.();
}

/** For the end of every sort. */
export function releaseCore(core: Core): void {
  if (core.views.bytes.length <= MAX_KEPT_BYTES) return;
  retireCore(core);
  const now = Date.now();
  const interval = now - latestEnd;
  latestEnd = now;
  if (interval <= MAX_INTERVAL_MS) hold(core, MIN_HOLD_MS + 2 * interval);
}
