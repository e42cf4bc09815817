import type { RankValues } from '../../engine/bridge/rank-queue.js';
import type { Compare } from '../../engine/collation/rank-by-comparator.js';
import type { Ladder } from '../core/ladder.js';
import type { Member } from './member.js';

/** Where a value goes on a ladder: at the lowest rung in use that is not below it. */
export interface Place {
  readonly position: number;
  /** That rung's first member, unless the value is above all. */
  readonly found: Member | undefined;
  readonly isEqual: boolean;
}

/** Groups of equal members, from the lowest. */
export function groupsOf(members: readonly Member[], rank: RankValues): (readonly Member[])[] {
  if (members.length < 2) return members.length === 0 ? [] : [members];
  const ranks = rank(members.map(({ value }) => value));
  const byRank = new Array<Member[] | undefined>(members.length);
  members.forEach((member, i) => {
    const group = byRank[ranks[i]];
    if (group) group.push(member);
    else byRank[ranks[i]] = [member];
  });
  return byRank.filter((group) => group !== undefined);
}

/** Counts the rungs that are in use, and gives the position of the nth of them. */
function skipping(vacated: readonly number[], ladder: Ladder): (nth: number) => number {
  const usedBelow = vacated
    .map((rung) => ladder.positionOf(rung))
    .sort((a, b) => a - b)
    .map((position, i) => position - i);
  return (nth) => {
    let low = 0;
    for (let high = usedBelow.length; low < high;) {
      const middle = (low + high) >> 1;
      if (usedBelow[middle] <= nth) low = middle + 1;
      else high = middle;
    }
    return nth + low;
  };
}

/**
 * The middle group is searched for first, and bounds the search on either side. That takes about
 * log(rungs / groups) comparisons a group, and their places ascend whatever `compare` answers.
 */
export function findPlaces(
  groups: readonly (readonly Member[])[],
  ladder: Ladder,
  vacated: readonly number[],
  firstOf: readonly (Member | undefined)[],
  compare: Compare<unknown>,
): Place[] {
  const places = new Array<Place>(groups.length);
  if (groups.length === 0) return places;
  const positionOf = skipping(vacated, ladder);
  const used = ladder.size - vacated.length;
  const memberAt = (nth: number): Member | undefined =>
    nth < used ? firstOf[ladder.at(positionOf(nth))] : undefined;

  function search(begin: number, end: number, lowest: number, highest: number): void {
    if (begin === end) return;
    const group = (begin + end) >> 1;
    const { value } = groups[group][0];
    let low = lowest;
    let isEqual = false;
    for (let high = highest; low < high && !isEqual;) {
      const middle = (low + high) >> 1;
      const result = compare(value, memberAt(middle)?.value);
      if (result > 0) low = middle + 1;
      else if (result < 0) high = middle;
      else [low, isEqual] = [middle, true];
    }
    places[group] = { position: positionOf(low), found: memberAt(low), isEqual };
    search(begin, group, lowest, low);
    search(group + 1, end, isEqual ? low + 1 : low, highest);
  }

  search(0, groups.length, 0, used);
  return places;
}
