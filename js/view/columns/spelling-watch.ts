import { Snapshot } from '../../engine/common/snapshot.js';
import type { KeyPlan } from '../../sort/key-plan.js';
import { anyRowHas, hasPath, resolvePath, SAMPLED_ROWS } from '../../sort/paths/resolve-path.js';
import { otherSpellings, type Spelling } from '../../sort/paths/spellings.js';
import { SlotState } from '../core/protocol.js';
import type { Batch, Slots } from '../slots.js';

/**
 * A path such as 'a.b' or '-a' means the first of its spellings that any shown row has, so an edit
 * can change its meaning. A watch tells, from a batch alone, when that has to be settled again.
 */
export class SpellingWatch {
  readonly spelling: Spelling;
  /** Spellings that unsettle it when a row arrives with one. */
  private readonly rivals: readonly Spelling[] = [];
  /** A shown row with the spelling, where it is not known that no row has another. */
  private readonly witness: unknown;

  constructor(
    readonly plan: KeyPlan,
    slots: Slots,
  ) {
    const { plain, path } = plan;
    this.spelling = plain;
    if (plain.names.length === 0) return;
    const sampled = sampleWith(plain, slots, SAMPLED_ROWS);
    const others = path === undefined ? [] : [...otherSpellings(path)];
    if (sampled !== undefined) {
      if (others.length > 0) this.witness = sampled;
      return;
    }
    const shown = new Snapshot(
      slots.rows.filter((_, slot) => slots.states[slot] === SlotState.Shown),
    );
    this.spelling = resolvePath(shown, plain, path);
    const all = [plain, ...others];
    const place = all.findIndex((spelling) => isSame(spelling, this.spelling));
    const rivals = all.filter((spelling) => !isSame(spelling, this.spelling));
    const isContested = rivals.some((rival) => anyRowHas(shown, rival));
    this.rivals = isContested ? all.slice(0, place) : rivals;
    if (isContested) this.witness = sampleWith(this.spelling, slots, slots.rows.length);
  }

  isUnsettledBy({ slots, rows, states }: Batch, before: Slots): boolean {
    const { rivals, witness } = this;
    if (witness === undefined && rivals.length === 0) return false;
    for (let i = 0; i < slots.length; i++) {
      if (witness !== undefined && before.rows[slots[i]] === witness) return true;
      for (let j = 0; j < rivals.length && states[i] === SlotState.Shown; j++)
        if (hasPath(rows[i], rivals[j])) return true;
    }
    return false;
  }

  agreesWith(other: SpellingWatch): boolean {
    return isSame(this.spelling, other.spelling);
  }
}

function isSame(a: Spelling, b: Spelling): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** Starts anywhere, so that no order of edits keeps hitting the witness. The order does not depend on it. */
function sampleWith(spelling: Spelling, { rows, states }: Slots, tries: number): unknown {
  const start = Math.floor(Math.random() * rows.length);
  for (let i = 0, left = tries; i < rows.length && left > 0; i++) {
    const slot = (start + i) % rows.length;
    if (states[slot] !== SlotState.Shown) continue;
    if (hasPath(rows[slot], spelling)) return rows[slot];
    left--;
  }
  return undefined;
}
