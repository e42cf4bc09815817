/** One ranked value of one row. The members of a Ranking form a ring, in order. */
export class Member {
  /** Equal values share one. */
  rung = -1;
  previous: Member = this;
  next: Member = this;
  /** Another value of the same row, where its key is a list. */
  sibling: Member | undefined = undefined;

  constructor(
    readonly value: unknown,
    /** Which of its column's ladders it is on. */
    readonly ladder: number,
  ) {}

  get isLinked(): boolean {
    return this.previous.next === this;
  }

  linkBefore(next: Member): void {
    this.previous = next.previous;
    this.next = next;
    this.relink();
  }

  /** Keeps its own links, so that `relink` can undo it. */
  unlink(): void {
    this.previous.next = this.next;
    this.next.previous = this.previous;
  }

  relink(): void {
    this.previous.next = this.next.previous = this;
  }
}
