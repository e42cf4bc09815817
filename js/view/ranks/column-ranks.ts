import type { RankedValues, RankValues } from '../../engine/bridge/rank-queue.js';
import { Ladder } from '../core/ladder.js';
import { SlotState } from '../core/protocol.js';
import type { StoredView } from '../core/stored-view.js';
import type { SlotList, SlotStates } from '../slots.js';
import { Member } from './member.js';
import { Ranking } from './ranking.js';
import { writeRung } from './write-rung.js';

interface Arrival {
  readonly member: Member;
  readonly place: number;
  readonly tuple: number;
}

/** A key has a collator or a comparator at most, and classes that order themselves beside it. */
export function ladderFor(rank: RankValues): number {
  return rank.compare ? 0 : 1;
}

/** Knows which ranked values each slot of a column has. A batch ends with `settle` or `undo`. */
export class ColumnRanks implements RankedValues {
  /** By ladder. Most columns have none. */
  private readonly rankings: Ranking[] = [];
  private membersOf: (Member | undefined)[] = [];
  /** The members of slots that were closed up while this column was not a key. */
  private orphans: Member[] = [];

  private arrivals: Arrival[] = [];
  private staged: SlotList = [];
  private outdated: SlotList = [];

  constructor(
    private readonly view: StoredView,
    private readonly column: number,
  ) {}

  get isUsed(): boolean {
    return this.rankings.length > 0;
  }

  add(rank: RankValues, value: unknown, place: number, tuple: number): void {
    const index = ladderFor(rank);
    this.rankings[index] ??= new Ranking(new Ladder(this.view, this.column, index), rank);
    this.arrivals.push({ member: new Member(value, index), place, tuple });
  }

  /** Puts rungs in the place of the values just added. False if the order turns out to be wrong. */
  place(staged: SlotList, outdated: SlotList): boolean {
    const { rankings, arrivals } = this;
    this.staged = staged;
    this.outdated = outdated;
    for (const first of this.orphans) this.leave(first);
    for (const slot of outdated) this.leave(this.membersOf[slot]);
    const members = arrivals.map(({ member }) => member);
    const holds = rankings.every((ranking, index) =>
      ranking.join(members.filter(({ ladder }) => ladder === index)),
    );
    if (!holds) return false;
    for (const { member, place } of arrivals)
      writeRung(this.view, place, member.rung, member.ladder);
    return true;
  }

  /** Where a value stands on a ladder; see RankLadder::LabelOfStep. */
  stepOf(value: unknown, ladder: number): number {
    return this.rankings.at(ladder)?.stepOf(value) ?? 0;
  }

  settle(): void {
    const { membersOf, staged } = this;
    this.rankings.forEach((ranking) => ranking.settle());
    for (const slot of this.outdated) if (slot < membersOf.length) membersOf[slot] = undefined;
    for (const { member, tuple } of this.arrivals) {
      const slot = staged[tuple];
      // An array with a large gap would turn into a dictionary.
      while (membersOf.length <= slot) membersOf.push(undefined);
      member.sibling = membersOf[slot];
      membersOf[slot] = member;
    }
    this.orphans = [];
    this.endBatch();
  }

  undo(): void {
    this.rankings.forEach((ranking) => ranking.undo());
    this.endBatch();
  }

  compact(states: SlotStates): void {
    this.membersOf = this.membersOf.filter((first, slot) => {
      const isRemoved = states[slot] === SlotState.Removed;
      if (isRemoved && first) this.orphans.push(first);
      return !isRemoved;
    });
  }

  private endBatch(): void {
    this.arrivals = [];
    this.staged = this.outdated = [];
  }

  private leave(first: Member | undefined): void {
    for (let member = first; member; member = member.sibling)
      this.rankings[member.ladder].leave(member);
  }
}
