import type { RankValues } from '../../engine/bridge/rank-queue.js';
import type { Compare } from '../../engine/collation/rank-by-comparator.js';
import type { Ladder } from '../core/ladder.js';
import { Member } from './member.js';
import { findPlaces, groupsOf } from './find-places.js';

/**
 * A column's values that only JavaScript can compare, each on a rung of the core's ladder. A batch
 * makes members `leave`, has new ones `join`, and ends with `settle` or `undo`. Until then the
 * ladder only gains rungs, so that the order in the core still holds.
 *
 * An object may have been changed in place before its row is upserted, and mislead the search for
 * another's place. So any two members are compared whenever they become neighbours. Once every
 * changed row has been upserted, either all those comparisons hold or one has shown the fault.
 */
export class Ranking {
  /** Closes the ring. */
  private readonly end = new Member(undefined, -1);
  /** By rung, its first member, unless all have left. */
  private readonly firstOf: (Member | undefined)[] = [];
  private readonly compare: Compare<unknown>;
  private holdsObjects = false;

  private left: Member[] = [];
  private joined: Member[] = [];
  private vacated: number[] = [];
  private inserted: number[] = [];

  constructor(
    private readonly ladder: Ladder,
    private readonly rank: RankValues,
  ) {
    this.compare =
      (rank.compare as Compare<unknown> | undefined) ??
      ((a, b) => {
        const ranks = rank([a, b]);
        return ranks[0] - ranks[1];
      });
  }

  leave(member: Member): void {
    if (this.unlink(member)) this.vacated.push(member.rung);
    this.left.push(member);
  }

  /** Gives the members their rungs. False if the order turns out to be wrong. */
  join(members: readonly Member[]): boolean {
    const { ladder, firstOf, end, inserted } = this;
    const wasEmpty = end.next === end;
    this.holdsObjects ||= members.some(({ value }) => Object(value) === value);
    const groups = groupsOf(members, this.rank);
    const values = groups.map(([first]) => first.value);
    const places = findPlaces(values, ladder, this.vacated, (rung) => firstOf[rung], this.compare);
    ladder.reserve(groups.length);

    for (let i = 0, runEnd = 0; i < places.length; i++) {
      const { position, found, isEqual } = places[i];
      const next = found ?? end;
      let { rung } = next;
      if (!isEqual) {
        while (runEnd <= i || places.at(runEnd)?.position === position) runEnd++;
        rung = ladder.insert(position + inserted.length, runEnd - i);
        inserted.push(rung);
      }
      for (const member of groups[i]) {
        member.rung = rung;
        member.linkBefore(next);
        this.joined.push(member);
      }
      firstOf[rung] = groups[i][0];
    }
    return wasEmpty || !this.holdsObjects || this.newNeighboursAgree();
  }

  /** Among the values that the order in the core holds, even while a batch is under way. */
  stepOf(value: unknown): number {
    const memberOn = (rung: number): Member | undefined =>
      this.firstOf[rung] ?? this.left.find((member) => member.rung === rung);
    const [place] = findPlaces([value], this.ladder, this.inserted, memberOn, this.compare);
    return 2 * place.position + (place.isEqual ? 1 : 0);
  }

  settle(): void {
    for (const rung of this.vacated) this.ladder.erase(rung);
    this.endBatch();
  }

  undo(): void {
    for (const member of this.joined) if (this.unlink(member)) this.ladder.erase(member.rung);
    for (const member of this.left.reverse()) {
      member.relink();
      if (member.previous.rung !== member.rung) this.firstOf[member.rung] = member;
    }
    this.endBatch();
  }

  private endBatch(): void {
    [this.left, this.joined, this.vacated, this.inserted] = [[], [], [], []];
  }

  /** Returns whether its rung is empty now. */
  private unlink(member: Member): boolean {
    const { rung, next } = member;
    member.unlink();
    if (this.firstOf[rung] !== member) return false;
    this.firstOf[rung] = next.rung === rung ? next : undefined;
    return next.rung !== rung;
  }

  private newNeighboursAgree(): boolean {
    const seconds = new Set(this.joined);
    for (const { next } of [...this.joined, ...this.left]) if (next.isLinked) seconds.add(next);
    for (const second of seconds) {
      const first = second.previous;
      if (first === this.end || second === this.end) continue;
      const result = this.compare(first.value, second.value);
      if (result > 0 || result < 0 === (first.rung === second.rung)) return false;
    }
    return true;
  }
}
