import type { ColumnTarget } from '../../engine/bridge/column-target.js';
import type { RankedValues, RankValues } from '../../engine/bridge/rank-queue.js';
import { type ColumnRanks, ladderFor } from './column-ranks.js';
import { writeRung } from './write-rung.js';

/** A probe's ranked values. Each is looked up on a ladder, so a search by one is two searches. */
export class ProbeRanks implements RankedValues {
  private readonly found: { place: number; step: number; ladder: number }[] = [];

  constructor(private readonly column: ColumnRanks) {}

  add(rank: RankValues, value: unknown, place: number): void {
    const ladder = ladderFor(rank);
    this.found.push({ place, step: this.column.stepOf(value, ladder), ladder });
  }

  writeTo(probe: ColumnTarget): void {
    for (const { place, step, ladder } of this.found) writeRung(probe, place, step, ladder);
  }
}
