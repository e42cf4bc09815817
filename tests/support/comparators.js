// Comparators as apps write them, each with values to try it on. None is told how it will be sorted.

import cities from './cities.js';
import { randomText, seeded } from './random.js';

const STATES = ['open', 'blocked', 'review', 'done', 'archived'];
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

const below = (random, bound) => Math.floor(random() * bound);
const pick = (random, list) => list[below(random, list.length)];
const integer = (random) => below(random, 2000) - 300;
const name = (random) => pick(random, cities).name;
const word = (random) => randomText(random, 'abcABC', 1, 9);
const time = (random) => below(random, 2e12);
const threeWay = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const by = (key) => (a, b) => threeWay(key(a), key(b));
const collating = (...settings) => new Intl.Collator(...settings).compare;

/** One value in `every` is one of the `odd` ones. */
const among =
  (make, odd, every = 10) =>
  (random, row) =>
    row % every === every - 1 ? pick(random, odd) : make(random);
/** One row has the `odd` value. */
const once = (make, odd, at) => (random, row) => (row === at ? odd : make(random));

/** Near to an order that the core knows. */
export const FAMILIAR = {
  subtraction: [integer, (a, b) => a - b],
  'subtraction, descending': [(random) => random(), (a, b) => b - a],
  'subtraction with nulls': [among(integer, [null], 200), (a, b) => a - b],
  'nulls first': [among(integer, [null]), by((value) => value ?? -Infinity)],
  '<': [name, threeWay],
  'lower case': [word, by((text) => text.toLowerCase())],
  localeCompare: [name, (a, b) => a.localeCompare(b)],
  'localeCompare, descending': [word, (a, b) => b.localeCompare(a)],
  Swedish: [name, collating('sv')],
  'numbered names': [
    (random) => `${pick(random, ['Scan', 'scan', 'photo'])} ${below(random, 1e4)}`,
    collating('en', { numeric: true }),
  ],
  'numbers in text': [(random) => String(integer(random) / 8), by(Number)],
  prices: [
    (random) => `$${below(random, 1e6).toLocaleString('en')}`,
    by((text) => Number(text.replace(/[$,]/g, ''))),
  ],
  'dates in text': [
    (random) => `${pick(random, MONTHS)} ${1 + below(random, 28)}, ${1950 + below(random, 80)}`,
    (a, b) => new Date(a) - new Date(b),
  ],
  dates: [(random) => new Date(time(random)), (a, b) => a - b],
  states: [(random) => pick(random, STATES), by((state) => STATES.indexOf(state))],
};

/** Consistent, but far from any such order. */
export const UNFAMILIAR = {
  length: [name, (a, b) => a.length - b.length],
  'last digit': [integer, by((value) => Math.abs(value) % 10)],
  magnitude: [integer, by(Math.abs)],
  hundreds: [integer, by((value) => Math.floor(value / 100))],
  'all equal': [integer, () => 0],
  'numbers, then text': [
    (random) => (random() < 0.5 ? integer(random) : word(random)),
    (a, b) => threeWay(typeof a, typeof b) || threeWay(a, b),
  ],
};

const numbersOrText = (a, b) => (Number.isNaN(a - b) ? threeWay(a, b) : a - b);
const nullsLast = (a, b) => (a === null ? 1 : b === null ? -1 : a - b);

/** These have no order, so their result depends on the pairs that a sort asks about. */
export const INCONSISTENT = {
  'a > b ? 1 : -1': [integer, (a, b) => (a > b ? 1 : -1)],
  'a < b ? -1 : 1': [integer, (a, b) => (a < b ? -1 : 1)],
  'never tying, caseless': [word, (a, b) => (a.toLowerCase() > b.toLowerCase() ? 1 : -1)],
  'a > b': [integer, (a, b) => a > b],
  'a > b ? 1 : 0': [integer, (a, b) => (a > b ? 1 : 0)],
  'nulls that never tie': [among(integer, [null], 900), nullsLast],
  'blanks that never tie': [among(word, [''], 900), (a, b) => (!a ? 1 : !b ? -1 : threeWay(a, b))],
  'a subtraction with placeholders': [among(integer, ['n/a']), (a, b) => a - b],
  'a subtraction with one placeholder': [once(integer, 'n/a', 1234), (a, b) => a - b],
  'one value that ties with all': [once(integer, 'n/a', 1234), threeWay],
  'one undefined among text': [once(word, undefined, 77), threeWay],
  'one blank that ties with all': [once(word, '', 1234), (a, b) => (a && b ? threeWay(a, b) : 0)],
  'a tolerance': [(random) => random(), (a, b) => (Math.abs(a - b) < 1e-3 ? 0 : a - b)],
  'numbers among numerals': [(random) => pick(random, [Number, String])(integer(random)), threeWay],
  'one word among numerals': [once((random) => `${integer(random)}`, '1a', 1234), numbersOrText],
};

const fieldsCase = (blank, make, compare) => ({ blank, make, compare });
const flagged = (share) => (random) => ({ a: below(random, 1e6), pinned: random() < share });
const inTeams = (teams, score) => (random, id) => ({
  a: below(random, teams),
  score: score(random),
  id,
});
const byTeam = (x, y) => x.a - y.a || threeWay(x.score, y.score);
const pinnedFirst = (x, y) => (x.pinned !== y.pinned ? (x.pinned ? -1 : 1) : x.a - y.a);
const points = (random) => below(random, 97);

/** Comparators of whole rows that are consistent until one row lacks the field `blank`. */
export const OF_SEVERAL_FIELDS = {
  'a later field': fieldsCase('score', inTeams(1200, points), byTeam),
  'a later field that is seldom needed': fieldsCase('score', inTeams(3000, points), byTeam),
  'a later field that is nearly constant': fieldsCase(
    'score',
    inTeams(80, (random) => (random() < 0.01 ? 1 : 5)),
    byTeam,
  ),
  'a field before the id': fieldsCase(
    'score',
    inTeams(1200, points),
    (x, y) => byTeam(x, y) || x.id - y.id,
  ),
  'the first field': fieldsCase(
    'a',
    inTeams(3000, points),
    (x, y) => threeWay(x.a, y.a) || x.score - y.score,
  ),
  'a flag': fieldsCase('pinned', flagged(0.02), pinnedFirst),
  'a flag that no row has set': fieldsCase('pinned', flagged(0), pinnedFirst),
  'a flag that is subtracted': fieldsCase(
    'pinned',
    flagged(0.05),
    (x, y) => y.pinned - x.pinned || x.a - y.a,
  ),
};

/** The first list has no blank, and each other has one. */
export function listsWithBlanks({ blank, make }, count, rows = 3200) {
  return Array.from({ length: count }, (_, seed) => {
    const list = valuesFrom(make, rows, seed);
    if (seed > 0) delete list[(seed * 7919) % rows][blank];
    return list;
  });
}

/** One team's scores are 33, 69, 94, undefined and 22, so each is in order with its neighbours. */
export const TEAMS = {
  rows: Array.from({ length: 5000 }, (_, i) => ({
    a: (i * 7919) % 997,
    score: i === 3400 ? undefined : (i * 31) % 97,
  })),
  compare: byTeam,
};

export function valuesFrom(make, rows, seed = rows) {
  const random = seeded(seed);
  return Array.from({ length: rows }, (_, row) => make(random, row));
}

/** Gives the comparator, and counts its calls in `calls`. */
export function counted(compare) {
  const counting = (...pair) => (counting.calls++, compare(...pair));
  return Object.assign(counting, { calls: 0 });
}
