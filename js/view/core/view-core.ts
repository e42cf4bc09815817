// Views share an instance of the core with each other, but not with sorts. A view would otherwise
// keep alive the memory of every large sort, which only goes back with its instance.

import type { ViewBindings } from '../../engine/bridge/bindings.js';
import type { Core } from '../../engine/bridge/core.js';
import { separateCore } from '../../engine/runtime/shared-core.js';
import { VIEW_PART } from './view-part.js';

/** A core without views is kept for the next, up to this size. Fresh pages are slow to touch. */
const MAX_IDLE_BYTES = 16 * 2 ** 20;

export interface Lease {
  readonly core: Core;
  readonly bindings: ViewBindings;
  readonly handle: number;
}

let current: Core | undefined;
let openViews = 0;
let forgotten: FinalizationRegistry<Lease> | undefined;

/** Opens a view in the core. Its handle is 0 if there is no memory for it. */
export function openLease(): Lease {
  if (current === undefined || current.running) [current, openViews] = [separateCore(VIEW_PART), 0];
  const core = current;
  const bindings = core.link(VIEW_PART);
  core.running = true;
  const handle = bindings.openView() >>> 0;
  core.running = false;
  if (handle !== 0) openViews++;
  return { core, bindings, handle };
}

export function closeWhenCollected(lease: Lease, owner: object): void {
  if (typeof FinalizationRegistry !== 'function') return;
  (forgotten ??= new FinalizationRegistry(closeLease)).register(owner, lease, lease);
}

export function closeLease(lease: Lease): void {
  const { core, bindings, handle } = lease;
  forgotten?.unregister(lease);
  if (core.running) return;
  core.running = true;
  bindings.closeView(handle);
  core.running = false;
  if (core === current && --openViews === 0 && core.views.bytes.length > MAX_IDLE_BYTES)
    current = undefined;
}
