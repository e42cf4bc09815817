// Ways to pick cases from one host's results, and to make one figure of them.

const ALTERNATIVES = [
  'lodash',
  'es-toolkit',
  'fast-sort',
  'toSorted',
  'hpc-algorithms',
  'radix by hand',
];

export const fastestAlternative = (times) =>
  Math.min(...ALTERNATIVES.map((name) => times[name] ?? Infinity));

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
export const least = (values) => Math.min(...values);
export const most = (values) => Math.max(...values);

export const over =
  (peer) =>
  ({ times }) =>
    times[peer] / times.ours;
export const overAlternative = ({ times }) => fastestAlternative(times) / times.ours;

export const named = (pattern) => (result) => pattern.test(`${result.group}: ${result.name}`);
export const isBuiltIn = named(/^orderBy: (?!custom comparator)/);
export const isCities = named(/^orderBy: cities/);
const isShuffled = (result) => isBuiltIn(result) && result.arrangement === 'shuffled';
export const isLarge = (result) => isShuffled(result) && result.rows >= 40_000;
export const isThousand = (result) => isShuffled(result) && result.rows === 1000;
export const isOneRow = named(/^view: one row/);
export const isFirst = (rows, arrangement) => (result) =>
  result.group === 'first sort' && result.rows === rows && result.arrangement === arrangement;

/** Combines the figures of the cases that `covers` picks. Undefined if none of them has one. */
export function figureFrom(results, covers, figureOf, combine) {
  const figures = results.filter(covers).map(figureOf).filter(Boolean);
  return figures.length > 0 ? combine(figures) : undefined;
}
