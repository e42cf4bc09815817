import { Snapshot } from '../../engine/common/snapshot.js';
import type { KeyPlan } from '../../sort/key-plan.js';
import { anyRowHas, hasPath, resolvePath, SAMPLED_ROWS } from '../../sort/paths/resolve-path.js';
import { otherSpellings, type Spelling } from '../../sort/paths/spellings.js';
import { SlotState } from '../core/protocol.js';
import { type Batch, NO_SLOT, NONE, type Slots, slotsAfter } from '../slots.js';

/**
 * A path such as 'a.b' or '-a' means the first of its spellings that any shown row has, so an edit
 * can change its meaning. This is that spelling, with the evidence that it still holds.
 */
export interface PathMeaning {
  readonly plan: KeyPlan;
  readonly spelling: Spelling;
  /** Spellings that no shown row has. */
  readonly rivals: readonly Spelling[];
  /** A shown row with the spelling, unless every other spelling is among the rivals. */
  readonly holder?: unknown;
}

export function meaningOf(plan: KeyPlan, slots: Slots): PathMeaning {
  const { plain, path } = plan;
  const settled = { plan, spelling: plain, rivals: NONE };
  if (plain.names.length === 0) return settled;
  const others = path === undefined ? [] : [...otherSpellings(path)];
  const sampled = findHolder(plain, slots, 0, SAMPLED_ROWS);
  if (sampled !== undefined) return others.length > 0 ? { ...settled, holder: sampled } : settled;

  const { rows, states } = slots;
  const shown = new Snapshot(rows.filter((_, slot) => states[slot] === SlotState.Shown));
  const spelling = resolvePath(shown, plain, path);
  const all = [plain, ...others];
  const rivals = all.filter((other) => !isSame(other, spelling));
  if (!rivals.some((rival) => anyRowHas(shown, rival))) return { plan, spelling, rivals };
  const place = all.findIndex((other) => isSame(other, spelling));
  return { plan, spelling, rivals: all.slice(0, place), holder: findHolder(spelling, slots, 0) };
}

/**
 * Undefined if the path comes to mean something else. All rows are read only when the last holder
 * goes or a rival arrives, which rows that agree on a spelling bring about at most once.
 */
export function meaningAfter(
  meaning: PathMeaning,
  before: Slots,
  batch: Batch,
): PathMeaning | undefined {
  const { plan, spelling, rivals, holder } = meaning;
  if (holder === undefined && rivals.length === 0) return meaning;
  const { slots, rows, states } = batch;
  let hasRival = false;
  let lostAt = NO_SLOT;
  for (let i = 0; i < slots.length; i++) {
    if (holder !== undefined && before.rows[slots[i]] === holder) lostAt = slots[i];
    for (let j = 0; j < rivals.length && states[i] === SlotState.Shown; j++)
      hasRival ||= hasPath(rows[i], rivals[j]);
  }
  if (!hasRival) {
    if (lostAt === NO_SLOT) return meaning;
    const next =
      findHolder(spelling, batch, 0) ??
      findHolder(spelling, before, lostAt, Infinity, new Set(slots));
    if (next !== undefined) return { ...meaning, holder: next };
  }
  const fresh = meaningOf(plan, slotsAfter(before, batch));
  return isSame(fresh.spelling, spelling) ? fresh : undefined;
}

function isSame(a: Spelling, b: Spelling): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** Goes round from `start`, so that holders which leave one by one cost one pass in all. */
function findHolder(
  spelling: Spelling,
  { rows, states }: Slots | Batch,
  start: number,
  tries = Infinity,
  skipped?: ReadonlySet<number>,
): unknown {
  for (let i = 0, left = tries; i < rows.length && left > 0; i++) {
    const at = (start + i) % rows.length;
    if (states[at] !== SlotState.Shown || skipped?.has(at)) continue;
    if (hasPath(rows[at], spelling)) return rows[at];
    left--;
  }
  return undefined;
}
