import type { StoredView } from './stored-view.js';

/** The handle of a RankLadder in the core; see cpp/view/rank_ladder.h. It numbers the rungs. */
export class Ladder {
  size = 0;
  private readonly handle: number;
  private readonly erased: number[] = [];

  constructor(
    private readonly view: StoredView,
    column: number,
    readonly index: number,
  ) {
    this.handle = view.leaveWith(view.enter().ladderOf(column, index));
  }

  reserve(more: number): void {
    const { view } = this;
    view.granted(view.leaveWith(view.enter().reserveRungs(this.handle, this.size + more)));
  }

  /** Returns the new rung. `run` rungs are about to go in side by side, from this one upwards. */
  insert(position: number, run: number): number {
    const rung = this.erased.pop() ?? this.size;
    this.view.enter().insertRung(this.handle, position, rung, run);
    this.view.leave();
    this.size++;
    return rung;
  }

  erase(rung: number): void {
    this.view.enter().eraseRung(this.handle, rung);
    this.view.leave();
    this.erased.push(rung);
    this.size--;
  }

  at(position: number): number {
    return this.view.leaveWith(this.view.enter().rungAt(this.handle, position));
  }

  positionOf(rung: number): number {
    return this.view.leaveWith(this.view.enter().positionOfRung(this.handle, rung));
  }
}
