export type Range = readonly [first: number, last: number];

/** Ascending ranges, with gaps between them. */
export type CodePoints = readonly Range[];

const LAST = 0x10ffff;

export function union(ranges: readonly Range[]): CodePoints {
  const merged: [number, number][] = [];
  for (const [first, last] of [...ranges].sort((a, b) => a[0] - b[0])) {
    const previous = merged.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else merged.push([first, last]);
  }
  return merged;
}

export function complement(set: CodePoints): CodePoints {
  const gaps: Range[] = [];
  let next = 0;
  for (const [first, last] of set) {
    if (first > next) gaps.push([next, first - 1]);
    next = last + 1;
  }
  if (next <= LAST) gaps.push([next, LAST]);
  return gaps;
}

export function difference(a: CodePoints, b: CodePoints): CodePoints {
  return complement(union([...complement(a), ...b]));
}

/** The inside of a character class. JavaScript's escape is `\u{…}`, and RE2's is `\x{…}`. */
export function spell(set: CodePoints, escape: 'u' | 'x'): string {
  const one = (point: number): string => `\\${escape}{${point.toString(16)}}`;
  return set.map(([first, last]) => one(first) + (last > first ? `-${one(last)}` : '')).join('');
}
