import { checkLimit, DEPTH, TEXT } from './limits.js';

/** A container's members, or undefined for any other value. */
export type MembersOf = (value: unknown) => Iterable<unknown> | undefined;

/** Few real values have this many members, and writing them takes a twentieth of a second. */
const SUSPECT_MEMBERS = 1 << 19;
/** A smaller container is as quickly walked again, and a Map cannot hold any number of them. */
const MIN_REMEMBERED_SIZE = 256;

/** The least bytes of each token; see cpp/keys/token_key.h. */
const CONTAINER_SIZE = 2;
const NUMBER_SIZE = 9;
const TEXT_SIZE = 5;

/** Leaves cycles to the limit on nesting. */
function checkExpandedSize(root: unknown, membersOf: MembersOf): void {
  const sizes = new Map<unknown, number>();
  function sizeOf(value: unknown, depth: number): number {
    if (typeof value === 'number') return NUMBER_SIZE;
    if (typeof value === 'string') return TEXT_SIZE + value.length;
    const known = sizes.get(value);
    const members = known === undefined && depth < DEPTH.most ? membersOf(value) : undefined;
    if (members === undefined) return known ?? 1;
    let size = CONTAINER_SIZE;
    sizes.set(value, size);
    for (const member of members) checkLimit((size += sizeOf(member, depth + 1)), TEXT);
    if (size < MIN_REMEMBERED_SIZE) sizes.delete(value);
    else sizes.set(value, size);
    return size;
  }
  sizeOf(root, 0);
}

/**
 * Containers that share their members can stand for more than any memory holds. Once the walk of a
 * value has gone on for long, this measures all of it, in the time of its distinct containers.
 */
export class ExpansionGuard {
  private membersLeft = SUSPECT_MEMBERS;

  constructor(
    private readonly root: unknown,
    private readonly membersOf: MembersOf,
  ) {}

  /** For each container that the walk enters. */
  count(members: number): void {
    if ((this.membersLeft -= members) > 0) return;
    this.membersLeft = Infinity;
    checkExpandedSize(this.root, this.membersOf);
  }
}
