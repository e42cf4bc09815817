// Classes that order themselves. Only JavaScript can call them, so they cross as ranks.

import type { RankValues } from '../../engine/bridge/rank-queue.js';
import { rankByComparator } from '../../engine/collation/rank-by-comparator.js';
import type { Fields } from '../../engine/common/values.js';

type Method = (...values: unknown[]) => unknown;

/** Values that can be compared with each other. */
interface Family {
  /** The same for all members. */
  readonly identity: unknown;
  readonly name: string;
  readonly compare: (a: Fields, b: Fields) => unknown;
}

const METHODS = ['compareTo', 'comparedTo', 'cmp', 'compare'];

/** The highest of an object's ancestors that has the method, so that subclasses are one family. */
function rootWith(object: object, method: string): object {
  const parent = Object.getPrototypeOf(object) as Fields | null;
  return typeof parent?.[method] === 'function' ? rootWith(parent, method) : object;
}

function classNameOf(Class: unknown): string {
  return typeof Class === 'function' ? Class.name : '';
}

export function compareTexts(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

export function temporalType(value: object): string | undefined {
  const tag = (value as Record<symbol, unknown>)[Symbol.toStringTag];
  return typeof tag === 'string' && tag.startsWith('Temporal.') ? tag : undefined;
}

export function familyOf(value: Fields): Family | undefined {
  const Class = value.constructor as { compare?: unknown } | undefined;
  // Temporal's types are the same in every implementation.
  const type = temporalType(value);
  if (typeof Class === 'function' && typeof (Class as Fields).compare === 'function') {
    const root = rootWith(Class, 'compare');
    const compare: Family['compare'] = (a, b) => (Class as { compare: Method }).compare(a, b);
    return { identity: type ?? root, name: type ?? classNameOf(root), compare };
  }
  // A PlainMonthDay has no order, but its text has the one that people mean.
  if (type) {
    const text = (member: Fields): string => (member as { toString(): string }).toString();
    return { identity: type, name: type, compare: (a, b) => compareTexts(text(a), text(b)) };
  }

  const method = METHODS.find((name) => typeof value[name] === 'function');
  if (method === undefined) return undefined;
  const root = rootWith(value, method);
  return {
    identity: root === value ? Object.getPrototypeOf(value) : root,
    name: classNameOf(root.constructor),
    compare: (a, b) => (a[method] as Method)(b),
  };
}

/** Families follow each other by name, then as they were first `met`. Each is in its own order. */
function rankByOwnOrder(values: readonly unknown[], met: Set<unknown>): Uint32Array {
  const groups = new Map<unknown, { family: Family; places: number[] }>();
  let family: Family | undefined;
  let prototype: unknown;
  values.forEach((value, place) => {
    const previous = prototype;
    prototype = Object.getPrototypeOf(value);
    if (prototype !== previous) family = familyOf(value as Fields) ?? family;
    if (!family) return;
    const group = groups.get(family.identity);
    if (group) group.places.push(place);
    else groups.set(family.identity, { family, places: [place] });
  });

  for (const identity of groups.keys()) met.add(identity);
  const inTurn = [...met].flatMap((identity) => groups.get(identity) ?? []);
  const ranks = new Uint32Array(values.length);
  let first = 0;
  for (const { family, places } of inTurn.sort((a, b) =>
    compareTexts(a.family.name, b.family.name),
  )) {
    const members = places.map((place) => values[place] as Fields);
    const within = rankByComparator(members, (a, b) => Number(family.compare(a, b)));
    places.forEach((place, i) => (ranks[place] = first + within[i]));
    first += places.length;
  }
  return ranks;
}

/** For one key. Two classes of one name, as minifying leaves them, keep their order from call to call. */
export function ownOrderRanker(): RankValues {
  const met = new Set();
  return (values) => rankByOwnOrder(values, met);
}
